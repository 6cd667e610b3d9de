package jiffy.edit;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.FrameRange;
import jiffy.read.document.Geometry;
import jiffy.read.document.Kind;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Sprite;
import jiffy.read.format.profile.StandardProfiles;

/**
 * An animation as a list of other animations' frames. It never changes and holds no pixels, so undoing is going back to an
 * earlier one. Its sources stay their owner's to close.
 *
 * @param form that of the first source, in which the edit is saved
 * @param clips each direction's frames, all equally many; anything but a sprite has one clip
 * @param area the part of the sources that is shown, which for a sprite is a part of its canvas
 */
public record Edit(List<Animation> sources, FlicForm form, List<List<EditFrame>> clips, Region area) {
    /** As many as a FLIC's header can count. */
    public static final int MAX_FRAMES = 0xFFFF;

    /** Each stays open for as long as the edit does. */
    public static final int MAX_SOURCES = 1000;

    /** An animation as it is. This reads its chunks' headers, to learn its habits. */
    public static Edit of(Animation source) throws IOException {
        Document document = source.document();
        if (document.kind() != Kind.ANIMATION) {
            throw new RefusedFileException("It is not a FLIC animation, so it cannot be edited.");
        }
        FlicForm.Reader reader = document.extras().form();
        FlicForm form = reader == null
                ? StandardProfiles.formFor(
                        document.geometry().format(), document.geometry().shape())
                : reader.read();
        return new Edit(List.of(source), form, clipsOf(source, 0), Region.of(document));
    }

    /** Some ranges of any file with pictures, for showing or exporting them. It reads nothing, and has no game's form. */
    public static Edit ofRanges(Animation source, List<FrameRange> ranges) {
        Geometry geometry = source.document().geometry();
        return new Edit(
                List.of(source),
                StandardProfiles.formFor(geometry.format(), geometry.shape()),
                ranges.stream().map(range -> framesOf(source, 0, range)).toList(),
                Region.of(source.document()));
    }

    static List<List<EditFrame>> clipsOf(Animation source, int number) {
        List<FrameRange> ranges = source.document().extras().sprite() == null
                ? List.of(source.timeline().allFrames())
                : source.timeline().clips().stream().map(FrameRange::of).toList();
        return ranges.stream().map(range -> framesOf(source, number, range)).toList();
    }

    private static List<EditFrame> framesOf(Animation source, int number, FrameRange range) {
        return IntStream.rangeClosed(range.firstFrame(), range.lastFrame())
                .mapToObj(
                        frame -> new EditFrame(number, frame, source.timeline().delay(frame), List.of()))
                .toList();
    }

    /** The frames in each clip, or in the shortest if a damaged sprite has one. Steps count within that. */
    public int length() {
        return clips.stream().mapToInt(List::size).min().orElse(0);
    }

    /** Every clip's frames, one after another. */
    public List<EditFrame> frames() {
        return clips.size() == 1
                ? clips.get(0)
                : clips.stream().flatMap(List::stream).toList();
    }

    public Document first() {
        return sources.get(0).document();
    }

    Edit withClips(UnaryOperator<List<EditFrame>> change) {
        return new Edit(sources, form, clips.stream().map(change).toList(), area);
    }

    /** All clips as one. */
    public Edit flattened() {
        return new Edit(sources, form, List.of(frames()), area);
    }

    /** The same frames in their sources' own colours. */
    public Edit withoutColourChanges() {
        return withClips(
                clip -> clip.stream().map(frame -> frame.withChanges(List.of())).toList());
    }

    /** The form with the directions and the offset that the edit has now. */
    public FlicForm savedForm() {
        Sprite old = form.sprite();
        return old == null
                ? form
                : form.withSprite(
                        new Sprite(area.x(), area.y(), old.canvasWidth(), old.canvasHeight()),
                        clips.size(),
                        clips.size() == form.directions()
                                ? form.directionBits()
                                : (1 << Math.min(clips.size(), 8)) - 1);
    }

    public Geometry geometry() {
        Geometry stored = first().geometry();
        return new Geometry(area.width(), area.height(), stored.format(), stored.shape(), stored.masked());
    }

    /** The edit as an animation that plays, seeks and exports as any other. It keeps the sources open until it is closed. */
    public Animation open() throws IOException {
        return Animation.derivedFrom(sources, EditDocument.of(this));
    }
}
