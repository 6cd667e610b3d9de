package jiffy.read.form;

import java.util.List;
import java.util.Set;
import jiffy.read.codec.ChunkType;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/**
 * One kind of FLIC that Jiffy writes, described as data: what the programs that load it demand. The encoder and
 * {@code make} go by this alone, and know no game.
 *
 * @param id its name in a sheet's JSON, which never changes
 * @param standard whether it is meant for any player, and not for one game
 */
public record Profile(
        String id,
        String description,
        String extension,
        boolean standard,
        Set<PixelFormat> formats,
        Header header,
        Chunks chunks,
        Colours colours,
        Size size) {

    /** Which fields a header has. */
    public enum Layout {
        /** Twelve bytes that end after the height, so there is no speed. */
        SHORT,
        /** Nothing after the speed. */
        FLI,
        FLC,
        /** A FLC's, and then the directions and the place on a canvas. */
        SPRITE
    }

    /**
     * What the headers of the file and of its frames say.
     *
     * @param statedDepth what to write in place of the true depth, or 0
     * @param ticksPerSecond the unit of the speed
     * @param frameDelay what every frame's header states whatever its delay is, or 0
     */
    public record Header(
            Layout layout, int magic, int statedDepth, int flags, long creator, int ticksPerSecond, int frameDelay) {

        /** Says that the file was finished and has its ring frame. */
        public static final int FINISHED = 3;
    }

    /**
     * The types of the chunks that hold pictures.
     *
     * @param key the chunk of a clip's first frame
     * @param deltasOnly whether every later record has one delta, even where nothing changes or a key frame is smaller
     * @param copiesNoise whether a picture that coding would enlarge is stored uncompressed
     */
    public record Chunks(int key, int delta, boolean deltasOnly, boolean copiesNoise) {}

    /** Which palette chunks a file may have. */
    public enum PalettePolicy {
        /** One for each change, from the first changed entry to the last. */
        CHANGES,
        /** One for each change, with all 256 entries. */
        WHOLE,
        /** Only the first frame's. */
        FIRST_ONLY
    }

    /**
     * How colours are stored, and what they mean.
     *
     * @param chunk the type of a palette chunk
     * @param afterPicture whether the palette follows the picture in its frame
     * @param game the indices that have a meaning; null if none has
     * @param blackIsClear whether the game leaves black pixels out, in high colour
     */
    public record Colours(
            int chunk,
            boolean sixBit,
            PalettePolicy policy,
            boolean afterPicture,
            @Nullable GameColours game,
            boolean blackIsClear) {

        /** Eight bits for each of red, green and blue, and no index with a meaning. */
        public static final Colours PLAIN =
                new Colours(ChunkType.COLOR_256, false, PalettePolicy.CHANGES, false, null, false);
    }

    /**
     * The limits on a file's size. Each is 0 or empty where there is none.
     *
     * @param width what every file must have, with {@code height}
     * @param usualFrames how many frames the game's own files have
     * @param usualDirections how many directions they have
     */
    public record Size(int width, int height, int usualFrames, List<Integer> usualDirections) {
        public static final Size ANY = new Size(0, 0, 0, List.of());

        public boolean allows(int frameWidth, int frameHeight) {
            return width == 0 || (frameWidth == width && frameHeight == height);
        }
    }

    /** Whether it has directions and an offset on a canvas. */
    public boolean isSprite() {
        return header.layout() == Layout.SPRITE;
    }

    public boolean hasOnePalette() {
        return colours.policy() == PalettePolicy.FIRST_ONLY;
    }
}
