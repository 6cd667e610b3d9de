package jiffy.ui.state;

import java.io.IOException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.LongPredicate;
import jiffy.edit.Edit;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SoundFile;
import jiffy.game.SpriteComposer;
import jiffy.game.SpriteView;
import jiffy.model.Clip;
import jiffy.model.Problem;
import jiffy.play.playback.DecodedFrame;
import jiffy.read.document.Document;
import jiffy.read.document.FrameRange;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Timeline;
import jiffy.read.form.GameColours;
import org.jspecify.annotations.Nullable;

/** A file as the window has it open: where it came from, and its first picture. Opening it again makes another. */
public final class OpenFile {
    /** A larger file shows its first frame before it is indexed. */
    private static final long MAX_INDEXED_AT_ONCE_BYTES = 4 << 20;

    private final Location location;
    private final Animation animation;
    private final boolean indexed;
    private final Optional<DecodedFrame> firstFrame;

    /** Whether an edit has taken the animation, and will close it. */
    private boolean handedOver;

    /** Whether a draft's version is shown in place of the file, and the version that it is compared with. */
    private boolean substituted;

    private @Nullable Animation compared;

    /** Opens a file as the window is set to show it. */
    @FunctionalInterface
    interface Loader {
        OpenFile load(Location location, int frame) throws IOException;
    }

    private OpenFile(Location location, Animation animation, boolean indexed, int frame) throws IOException {
        this.location = location;
        this.animation = animation;
        this.indexed = indexed;
        try {
            firstFrame = hasPicture()
                    ? Optional.of(DecodedFrame.of(
                            animation, Math.min(frame, document().frameCount() - 1)))
                    : Optional.empty();
        } catch (IOException | RuntimeException | Error failure) {
            animation.close();
            throw failure;
        }
    }

    /** Reads the file as far as the frame to show first, so it is not for the event thread. */
    static OpenFile load(Location location, int frame, SpriteView view) throws IOException {
        LongPredicate atOnce = length -> frame > 0 || length <= MAX_INDEXED_AT_ONCE_BYTES;
        Animation animation = GameFiles.open(
                location, length -> atOnce.test(length) ? IndexScope.WHOLE_FILE : IndexScope.FIRST_FRAME, view);
        boolean indexed =
                atOnce.test(animation.source().length()) || GameFiles.isAlwaysIndexed(location, animation.document());
        return new OpenFile(location, animation, indexed, frame);
    }

    static OpenFile load(Repaint repaint, int frame, SpriteView view) throws IOException {
        Location location = repaint.file();
        OpenFile file = new OpenFile(location, GameFiles.openInPlaceOf(location, repaint.shown(), view), true, frame);
        file.substituted = true;
        if (repaint.compared().isPresent()) {
            try (Animation other =
                    GameFiles.openInPlaceOf(location, repaint.compared().get(), view)) {
                boolean alike =
                        other.document().geometry().equals(file.document().geometry())
                                && other.document().frameCount()
                                        == file.document().frameCount();
                file.compared = alike ? other.share() : null;
            } catch (IOException | RuntimeException | Error failure) {
                file.close();
                throw failure;
            }
        }
        return file;
    }

    /** An edit is compared with its own frames in their old colours, since no step changes an index. */
    static OpenFile load(Editing editing, int frame, SpriteView view) throws IOException {
        Edit edit = editing.history()
                .get(editing.showsOriginal() ? 0 : editing.place())
                .edit();
        boolean asStored = editing.showsOriginal() || !editing.isChanged();
        OpenFile file = new OpenFile(
                editing.file(),
                GameFiles.layOut(asStored ? edit.sources().get(0).share() : edit.open(), view),
                true,
                frame);
        file.substituted = true;
        try {
            if (editing.marksDifferences() && !asStored) {
                file.compared = GameFiles.layOut(edit.withoutColourChanges().open(), view);
            }
        } catch (IOException | RuntimeException | Error failure) {
            file.close();
            throw failure;
        }
        return file;
    }

    /**
     * Gives the animation away with its snapshots, so that an edit's first step need not decode it from the start. Empty
     * unless it is the file as that is stored.
     */
    public Optional<Animation> handOver() {
        boolean asStored = !handedOver
                && !substituted
                && !hasSound()
                && SpriteComposer.of(document()).isEmpty();
        handedOver |= asStored;
        return Optional.of(animation).filter(any -> asStored);
    }

    /** This file with a track. It takes this one's place, which is closed. */
    OpenFile withSound(SoundFile sound) throws IOException {
        OpenFile whole = indexed ? this : indexWhole();
        try (Animation partial = animation;
                Animation silent = whole.animation) {
            OpenFile file = new OpenFile(
                    location,
                    sound.addTo(silent),
                    true,
                    firstFrame.map(DecodedFrame::frame).orElse(0));
            file.substituted = substituted;
            file.compared = compared;
            return file;
        }
    }

    /** Indexes the whole file. It reads through this one's open source, so closing this file cancels it. */
    OpenFile indexWhole() throws IOException {
        return new OpenFile(location, animation.indexWhole(location.name()), true, 0);
    }

    void close() {
        if (!handedOver) {
            BackgroundTasks.close(animation);
        }
        compared().ifPresent(BackgroundTasks::close);
    }

    boolean isSubstituted() {
        return substituted;
    }

    Optional<Animation> compared() {
        return Optional.ofNullable(compared);
    }

    /** Whether each frame comes with that of a draft's other version. */
    public boolean isCompared() {
        return compared != null;
    }

    Optional<DecodedFrame> firstFrame() {
        return firstFrame;
    }

    public Location location() {
        return location;
    }

    /** Its name, with no control characters. */
    public String name() {
        return location.displayName();
    }

    public Animation animation() {
        return animation;
    }

    /** False while only the first frame of a large file is known. */
    public boolean indexed() {
        return indexed;
    }

    public Document document() {
        return animation.document();
    }

    public Timeline timeline() {
        return animation.timeline();
    }

    public boolean hasPicture() {
        return document().frameCount() > 0;
    }

    public boolean hasPalette() {
        return hasPicture() && document().geometry().isIndexed();
    }

    public boolean hasSound() {
        return !document().extras().sound().isEmpty();
    }

    /** How its game draws it; empty unless it is a unit or a sprite. */
    public Optional<GameColours> gameColours() {
        return Optional.ofNullable(document().extras().gameColours());
    }

    /** Whether there is anything to play. */
    public boolean isAnimated() {
        return indexed && timeline().seconds() > 0;
    }

    /** Whether a range of frames lies within one of its clips. */
    boolean hasClipContaining(FrameRange range) {
        return range.lastFrame() < document().frameCount() && timeline().isWithinOneClip(range);
    }

    /** A frame as the window names it: counted from 1 within its clip. */
    public String describePosition(int frame) {
        Clip clip = timeline().clipOf(Math.min(frame, timeline().frameCount() - 1));
        int number = frame - clip.firstFrame() + 1;
        return clip.name().isEmpty() ? "Frame " + number : clip.name() + ", frame " + number;
    }

    /** A problem, followed by its place. */
    public String describe(Problem problem) {
        StringJoiner place = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (problem.frame() != Problem.NOWHERE && hasPicture()) {
            place.add(describePosition(problem.frame()));
        }
        if (problem.offset() != Problem.NOWHERE) {
            place.add("offset " + problem.offset());
        }
        return problem.sentence() + place;
    }
}
