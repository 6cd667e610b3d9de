package jiffy.cli;

import java.io.IOException;
import java.util.List;
import jiffy.model.Clip;
import jiffy.read.document.FrameRange;
import jiffy.read.document.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The frames that {@code --clip} and {@code --frames} ask for. Frame numbers run through the whole file.
 *
 * @param clip a clip's name or number, or null for the whole file
 */
record FrameSelection(@Nullable String clip, int first, int last) {
    static final int TO_THE_END = Integer.MAX_VALUE;

    /** The chosen frames; null for a file that has none, which the export then refuses. */
    @Nullable
    FrameRange within(Timeline timeline) throws IOException {
        if (timeline.frameCount() == 0) {
            return null;
        }
        FrameRange scope = clip == null ? timeline.allFrames() : FrameRange.of(find(clip, timeline.clips()));
        int from = Math.max(first, scope.firstFrame());
        int to = last == TO_THE_END ? scope.lastFrame() : last;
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
