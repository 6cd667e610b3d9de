package jiffy.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.read.document.Annotation;
import jiffy.read.document.BinarySearch;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;
import jiffy.read.document.Extras;
import jiffy.read.document.FrameDecoder;
import jiffy.read.document.FrameSource;
import jiffy.read.document.ProblemLog;
import jiffy.read.document.Segment;
import jiffy.read.document.SoundStream;
import jiffy.read.document.Timeline;
import jiffy.read.form.Sprite;
import org.jspecify.annotations.Nullable;

/** An edit as a document. Sound and labels follow their frames. */
public final class EditDocument implements FrameSource {
    /** Sound goes on without a jump where a frame starts within this time of where the one before it ends. */
    private static final double SAME_TIME_SECONDS = 0.001;

    private final Edit edit;
    private final List<EditFrame> frames;

    private EditDocument(Edit edit) {
        this.edit = edit;
        frames = edit.frames();
    }

    /** Whether a document is an edit, and so shows no file as that is stored. */
    public static boolean isEdit(Document document) {
        return document.frames() instanceof EditDocument;
    }

    static Document of(Edit edit) {
        EditDocument own = new EditDocument(edit);
        Document first = edit.first();
        Extras old = first.extras();
        Timeline timeline = own.timeline();
        Sprite sprite = old.sprite();
        Extras extras = new Extras(
                own.labels(),
                own.sound(timeline),
                old.transparentIndex(),
                old.transparentColour(),
                old.paletteEntries(),
                sprite == null
                        ? null
                        : new Sprite(edit.area().x(), edit.area().y(), sprite.canvasWidth(), sprite.canvasHeight()),
                old.gameColours(),
                edit::savedForm,
                null,
                null,
                null,
                ChunkTree.of(List.of()),
                List.of());
        // The first source's log would place its problems at frames that the edit may not have.
        return new Document(
                first.kind(), first.dialect(), edit.geometry(), timeline, own, List.of(), extras, new ProblemLog());
    }

    @Override
    public FrameDecoder newDecoder() {
        EditDecoder decoder = new EditDecoder(edit, Animation::newPlayhead);
        return (frame, target) -> decoder.decode(frames.get(frame), target, done -> {});
    }

    @Override
    public boolean areIndependent() {
        return true;
    }

    private Timeline timeline() {
        List<Segment> segments = new ArrayList<>();
        int start = 0;
        for (List<EditFrame> clip : edit.clips()) {
            EditFrame own = clip.get(0);
            boolean named =
                    edit.clips().size() == edit.first().timeline().clips().size()
                            || edit.clips().size() > 1;
            String name = named
                    ? edit.sources()
                            .get(own.source())
                            .timeline()
                            .clipOf(own.frame())
                            .name()
                    : "";
            segments.add(new Segment(new Clip(name, start, clip.size()), Timeline.NONE));
            start += clip.size();
        }
        return new Timeline(
                segments, frames.stream().map(EditFrame::delay).toArray(Delay[]::new), Timeline.PathMap.EMPTY);
    }

    private Document sourceOf(int position) {
        return edit.sources().get(frames.get(position).source()).document();
    }

    private List<Annotation> labels() {
        return IntStream.range(0, frames.size())
                .boxed()
                .flatMap(position -> sourceOf(position)
                        .extras()
                        .labelsAt(frames.get(position).frame())
                        .stream()
                        .map(label -> new Annotation(position, label.isLabel(), label.text())))
                .toList();
    }

    /** A piece for each run of frames whose source's time runs on as the edit's does. */
    private List<SoundStream> sound(Timeline timeline) {
        List<SoundStream> pieces = new ArrayList<>();
        for (int start = 0, end; start < frames.size(); start = end) {
            SoundStream stream = streamAt(start);
            end = start + 1;
            while (end < frames.size() && stream != null && stream.equals(streamAt(end)) && runsOn(end, timeline)) {
                end++;
            }
            if (stream != null) {
                Timeline source = sourceOf(start).timeline();
                int last = frames.get(end - 1).frame();
                double from = source.secondsBetween(
                        stream.startFrame(), frames.get(start).frame());
                // Sound that outlasts its clip is kept. A frame that is held has only the sound of its own time.
                double until = last == source.clipOf(last).lastFrame()
                        ? stream.seconds()
                        : source.secondsBetween(stream.startFrame(), last + 1);
                pieces.add(stream.part(start, from, until));
            }
        }
        return pieces.stream().filter(piece -> piece.length() > 0).toList();
    }

    private boolean runsOn(int position, Timeline timeline) {
        EditFrame before = frames.get(position - 1);
        double skipped = sourceOf(position)
                .timeline()
                .secondsBetween(before.frame(), frames.get(position).frame());
        return timeline.clipOf(position).contains(position - 1)
                && Math.abs(skipped - before.delay().seconds()) < SAME_TIME_SECONDS;
    }

    /** The source's sound that has last started, within the frame's clip. */
    private @Nullable SoundStream streamAt(int position) {
        List<SoundStream> all = sourceOf(position).extras().sound();
        int frame = frames.get(position).frame();
        int started = BinarySearch.count(all.size(), i -> all.get(i).startFrame() <= frame);
        return started > 0
                        && sourceOf(position)
                                .timeline()
                                .clipOf(frame)
                                .contains(all.get(started - 1).startFrame())
                ? all.get(started - 1)
                : null;
    }
}
