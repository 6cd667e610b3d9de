package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.edit.Edit;
import jiffy.edit.FrameList;
import jiffy.edit.FrameSteps;
import jiffy.engine.Animation;
import jiffy.model.Clip;
import jiffy.read.document.FrameRange;
import jiffy.read.document.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The frames that {@code --clip} and {@code --frames} ask for. Frame numbers run through the whole file.
 *
 * @param clip a clip's name or number, or null for the whole file
 */
record FrameSelection(@Nullable String clip, FrameList frames) {
    /** Whether the frames are one range, which needs no edit. */
    boolean isRange() {
        return frames.runs().size() == 1
                && frames.runs().get(0).first() <= frames.runs().get(0).last();
    }

    /** The frames of a list, as one clip. Within a clip, a range that is open ends with that. */
    Edit editOf(Animation animation) throws IOException {
        List<FrameList.Run> runs = new ArrayList<>();
        for (FrameList.Run run : frames.runs()) {
            FrameRange range = requireNonNull(new FrameSelection(
                            clip, FrameList.of(Math.min(run.first(), run.last()), Math.max(run.first(), run.last())))
                    .within(animation.timeline()));
            runs.add(
                    run.first() <= run.last()
                            ? new FrameList.Run(range.firstFrame(), range.lastFrame())
                            : new FrameList.Run(range.lastFrame(), range.firstFrame()));
        }
        return FrameSteps.choose(new FrameList(runs))
                .apply(Edit.ofRanges(animation, List.of(animation.timeline().allFrames())));
    }

    /** The chosen frames; null for a file that has none, which the export then refuses. */
    @Nullable
    FrameRange within(Timeline timeline) throws IOException {
        if (timeline.frameCount() == 0) {
            return null;
        }
        FrameRange scope = clip == null ? timeline.allFrames() : FrameRange.of(find(clip, timeline.clips()));
        int last = frames.runs().get(0).last();
        int from = Math.max(frames.runs().get(0).first(), scope.firstFrame());
        int to = last == FrameList.TO_THE_END ? scope.lastFrame() : last;
        if (from > to || to > scope.lastFrame()) {
            throw new IOException("Those frames are not all there; " + (clip == null ? "the file" : "the clip")
                    + " has frames " + scope.firstFrame() + "-" + scope.lastFrame() + ".");
        }
        return new FrameRange(from, to - from + 1);
    }

    private static Clip find(String wanted, List<Clip> clips) throws IOException {
        for (Clip clip : clips) {
            if (clip.name().equalsIgnoreCase(wanted)) {
                return clip;
            }
        }
        if (wanted.matches("\\d{1,9}") && Integer.parseInt(wanted) < clips.size()) {
            return clips.get(Integer.parseInt(wanted));
        }
        throw new IOException("There is no clip '" + wanted + "'; 'jiffy info' lists the clips.");
    }
}
