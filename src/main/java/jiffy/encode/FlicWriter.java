package jiffy.encode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import jiffy.document.FlicForm;
import jiffy.document.FlicForm.Variant;
import jiffy.document.Limits;
import jiffy.document.Sprite;
import jiffy.format.flic.Authorship;
import jiffy.format.flic.FlicHeader;
import jiffy.io.LittleEndianBuffer;
import jiffy.io.StagedOutput;
import org.jspecify.annotations.Nullable;

/**
 * Writes a FLIC of any {@link FlicForm}, a frame at a time. Sizes and offsets are exact, chunks are padded to even
 * sizes, and each clip gets a ring frame.
 */
public final class FlicWriter {
    public static final int MAX_FRAMES = 0xFFFF;

    private static final int BULLFROG_HEADER_BYTES = 12;
    private static final int SPRITE_BLOCK_BYTES = 28;
    private static final int FFMPEG_MAX_SPEED = 2000;
    private static final int FFMPEG_MAX_SIDE = 4096;

    private final FlicForm form;
    private final int width;
    private final int height;
    private final long speed;
    private final StagedOutput file;
    private final FrameEncoder encoder;
    private int frames;
    private long secondFrame;
    private int[] firstPalette = {};

    /** The first frame of the clip that is being written, to which its ring frame leads back. */
    private @Nullable Frame clipStart;

    @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
    private record Frame(byte[] pixels, int[] palette, int delayMillis) {}

    /** @param speed the header's delay: 1/70 s in a FLI, and otherwise ms */
    public FlicWriter(FlicForm form, int width, int height, long speed, StagedOutput file) throws IOException {
        this.form = form;
        this.width = width;
        this.height = height;
        this.speed = speed;
        this.file = file;
        encoder = new FrameEncoder(form, width);
        file.write(header());
    }

    /** Refuses more frames than a FLIC can count. */
    public static void checkFrameCount(int frames) throws IOException {
        if (frames > MAX_FRAMES) {
            throw new IOException("A FLIC holds at most 65,535 frames, and this would have " + frames + ".");
        }
    }

    /**
     * Writes the next frame.
     *
     * @param pixels as the form's pixel format stores them
     * @param palette 256 colours, whose alpha is ignored
     * @param delayMillis 0 for the header's
     */
    public void add(byte[] pixels, int[] palette, int delayMillis) throws IOException {
        checkFrameCount(frames + 1);
        int kept = form.variant().hasSixBitColours() ? 0xFCFCFC : 0xFFFFFF;
        int[] stored = new int[palette.length];
        Arrays.setAll(stored, entry -> palette[entry] & kept);
        // Every frame of Civilization III's own units has a delay of 1, which the game ignores.
        Frame frame =
                new Frame(pixels.clone(), stored, form.variant() == Variant.CIVILIZATION_III_UNIT ? 1 : delayMillis);
        firstPalette = frames++ == 0 ? stored : firstPalette;
        if (clipStart == null) {
            clipStart = frame;
            // A game may enter a direction from the file's first frame or from the direction before, so the clip must
            // not depend on either's pixels.
            encoder.restart(!Arrays.equals(stored, firstPalette));
        }
        write(frame);
    }

    /** Ends one of a sprite's directions, with its ring frame. */
    public void endClip() throws IOException {
        if (clipStart != null) {
            write(clipStart);
            clipStart = null;
        }
    }

    /** Ends the last clip, and fills in the header. */
    public void finish() throws IOException {
        endClip();
        file.rewriteStart(header());
    }

    /**
     * Adds a note for each common program that will refuse the finished file. A game's own form is not meant for them,
     * so it gets none.
     */
    public void noteIncompatibilities(Set<String> notes) {
        boolean standard =
                form.variant() == Variant.FLC || form.variant() == Variant.FLI || form.variant() == Variant.DTA;
        if (standard && speed > FFMPEG_MAX_SPEED) {
            notes.add("FFmpeg, and players built on it, refuse a FLIC whose frames last over 2 s.");
        }
        if (standard && Math.max(width, height) > FFMPEG_MAX_SIDE) {
            notes.add("FFmpeg, and players built on it, refuse a FLIC with a side over 4,096 pixels.");
        }
        if (standard && frames == 1 && form.variant() != Variant.DTA) {
            notes.add("GIMP does not load a FLC of a single frame.");
        }
    }

    private void write(Frame frame) throws IOException {
        encoder.next(frame.pixels(), frame.palette(), frame.delayMillis()).writeTo(file);
        secondFrame = secondFrame == 0 ? file.position() : secondFrame;
        if (file.position() > Limits.MAX_FILE_BYTES) {
            throw new IOException("The FLIC would be larger than the limit of 2 GiB.");
        }
    }

    private byte[] header() {
        Variant variant = form.variant();
        int start = form.storedName().length();
        LittleEndianBuffer header =
                new LittleEndianBuffer().bytes(form.storedName().getBytes(ISO_8859_1));
        header.u32(variant == Variant.BULLFROG ? BULLFROG_HEADER_BYTES : file.position() - start);
        header.u16(
                switch (variant) {
                    case FLI -> FlicHeader.FLI;
                    case DTA -> FlicHeader.DTA;
                    case ROCK_RAIDERS -> FlicHeader.DTA_555;
                    default -> FlicHeader.FLC;
                });
        header.u16(frames).u16(width).u16(height);
        if (variant == Variant.BULLFROG) {
            return header.toByteArray();
        }
        // Flags of 3 say that the file was finished and has its ring frame. The games' own files have 0.
        header.u16(variant == Variant.ROCK_RAIDERS ? 16 : form.format().depth())
                .u16(variant.isSprite() || variant == Variant.ROCK_RAIDERS ? 0 : 3)
                .u32(speed);
        if (variant != Variant.FLI) {
            header.padTo(start + 26).u32(variant.isSprite() || variant.hasOnePalette() ? Authorship.FIRAXIS : 0);
            header.padTo(start + 38).u16(form.shape().across()).u16(form.shape().down());
            header.padTo(start + 80).u32(FlicHeader.BYTES).u32(secondFrame - start);
        }
        Sprite sprite = form.sprite();
        if (sprite != null) {
            // Clear oframe2. Each direction has its own second frame, and the games' files leave the field 0.
            header.set(start + 84, 0, 4);
            header.u32(SPRITE_BLOCK_BYTES).u32(0).u16(form.directions()).u16(frames / form.directions());
            header.u16(sprite.x()).u16(sprite.y()).u16(sprite.canvasWidth()).u16(sprite.canvasHeight());
            header.u32(frames / form.directions() * speed).u32(form.directionBits());
        }
        return header.padTo(start + FlicHeader.BYTES).toByteArray();
    }
}
