package jiffy.write.make.indices;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jiffy.engine.Animation;
import jiffy.engine.Cycling;
import jiffy.engine.Playhead;
import jiffy.model.Clip;
import jiffy.read.document.Timeline;
import jiffy.read.form.Habits;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.make.input.Census;
import jiffy.write.make.input.Exported;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;
import org.jspecify.annotations.Nullable;

/** What each picture looked like when it was exported, so that what was painted can be told from what was not. */
public final class Baseline {
    private final Original original;
    private final Exported exported;
    private final PictureSequence pictures;
    private final @Nullable Animation animation;
    private @Nullable Playhead playhead;

    /** Null unless the pictures show one palette in place of those that the original cycles through. */
    private @Nullable Cycling cycling;

    /**
     * One frame of the original.
     *
     * @param indices one for each pixel of the picture; null if the original's are not at hand
     * @param stored the colours that the new file is to have, unless they were edited
     * @param shown the colours that the picture was given, with 0 for what is wholly transparent
     */
    @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
    record Frame(byte @Nullable [] indices, int[] stored, int[] shown) {}

    private Baseline(Original original, PictureSequence pictures) {
        this.original = original;
        this.pictures = pictures;
        exported = pictures.exported();
        animation = original.frames() != null
                        && original.frames().document().geometry().isIndexed()
                ? original.frames()
                : null;
    }

    /** Goes by the file that the pictures came from, or failing that by the one that they are to be like. */
    public static Optional<Baseline> of(PictureSequence pictures, @Nullable Original like) throws IOException {
        Original own = pictures.original();
        boolean ownIsAtHand = own != null && own.frames() != null;
        Original original = ownIsAtHand || like == null ? own : like;
        if (original == null || original.palette().length == 0) {
            return Optional.empty();
        }
        Baseline baseline = new Baseline(original, pictures);
        if (baseline.animation != null && pictures.exported().cycles()) {
            baseline.cycling =
                    Cycling.of(baseline.animation, baseline.animation.timeline().allFrames(), done -> {});
        }
        return Optional.of(baseline);
    }

    /** Whether an entry changes colour through time, while the pictures show it in one. */
    boolean cycles(int index) {
        return cycling != null && cycling.changes(index);
    }

    /** Whether the original's frames are at hand, and not only its first palette. */
    public boolean hasFrames() {
        return animation != null;
    }

    public Exported exported() {
        return exported;
    }

    /** What the original's indices meant, where it has such meanings. */
    public Optional<Census> census() throws IOException {
        return exported.census() != null || animation == null
                ? Optional.ofNullable(exported.census())
                : Census.of(animation, animation.timeline().allFrames());
    }

    /** The index that stands for nothing being there, or -1. */
    int background(Profile target) {
        if (target.isSprite()) {
            return Sprite.BACKGROUND;
        }
        Habits.Cel cel = original.form().habits().cel();
        return exported.preview().entrySet().stream()
                .filter(entry -> entry.getValue() >>> 24 == 0)
                .map(Map.Entry::getKey)
                .reduce((earlier, later) -> later)
                .orElse(cel == null || cel.transparentIndex() >= Palettes.SIZE ? -1 : cel.transparentIndex());
    }

    /** The frame behind a picture. Its indices hold until the next call. */
    Frame at(int position) throws IOException {
        Framebuffer frame = null;
        if (animation != null) {
            playhead = playhead != null
                    ? playhead
                    : exported.frames().isEmpty() ? animation.newStreamingPlayhead() : animation.newPlayhead();
            playhead.seek(frameBehind(position, animation.timeline()));
            frame = playhead.picture();
        }
        int[] stored = (frame == null ? original.palette() : frame.palette()).clone();
        System.arraycopy(exported.applied(), 0, stored, 0, exported.applied().length);
        int[] shown = (exported.cycles() ? original.palette() : stored).clone();
        exported.preview().forEach((index, colour) -> shown[index] = visible(colour));
        return new Frame(frame == null ? null : indicesOf(frame), stored, shown);
    }

    /** A sprite may have been given more or fewer frames in each direction. */
    private int frameBehind(int position, Timeline timeline) {
        if (!exported.frames().isEmpty()) {
            return exported.frames().get(position);
        }
        List<Clip> clips = timeline.clips();
        if (original.form().directions() == clips.size()
                && exported.firstFrame() == 0
                && clips.size() > 1
                && pictures.count() % clips.size() == 0) {
            int each = pictures.count() / clips.size();
            Clip clip = clips.get(position / each);
            return Math.min(clip.firstFrame() + position % each, clip.lastFrame());
        }
        return Math.min(exported.firstFrame() + position, timeline.frameCount() - 1);
    }

    /** Pictures that lie elsewhere on the canvas see the background round the original's frame. */
    private byte @Nullable [] indicesOf(Framebuffer frame) {
        Sprite sprite = original.form().sprite();
        Point place = pictures.place();
        if (place == null || sprite == null) {
            boolean sameSize = frame.width() == pictures.width() && frame.height() == pictures.height();
            return sameSize ? frame.pixels().bytes() : null;
        }
        Rectangle bounds = new Rectangle(sprite.x() - place.x, sprite.y() - place.y, frame.width(), frame.height());
        byte[] indices = new byte[pictures.width() * pictures.height()];
        for (int i = 0; i < indices.length; i++) {
            int x = i % pictures.width();
            int y = i / pictures.width();
            indices[i] = (byte) (bounds.contains(x, y) ? frame.indexAt(x - bounds.x, y - bounds.y) : Sprite.BACKGROUND);
        }
        return indices;
    }

    /** Programs put any colour under a wholly transparent pixel. */
    static int visible(int colour) {
        return colour >>> 24 == 0 ? 0 : colour;
    }
}
