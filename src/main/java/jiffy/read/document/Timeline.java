package jiffy.read.document;

import java.util.Arrays;
import java.util.List;
import jiffy.model.Clip;
import jiffy.model.Delay;

/** A file's frames in time: their clips and delays. Frames count from 0 through all clips. */
public final class Timeline {
    public static final int NONE = -1;

    private final List<Segment> segments;
    private final int[] firstFrames;
    private final Delay[] delays;
    private final double[] startSeconds;
    private final PathMap paths;

    /** An EGI file's table of routes between its clips. */
    @FunctionalInterface
    public interface PathMap {
        PathMap EMPTY = (from, goal) -> NONE;

        /** The next clip, or {@link Timeline#NONE} if the file's path map has no route. */
        int step(int from, int goal);
    }

    public Timeline(List<Segment> segments, Delay[] delays, PathMap paths) {
        this.segments = List.copyOf(segments);
        this.delays = delays;
        this.paths = paths;
        firstFrames = new int[segments.size()];
        for (int i = 0; i < firstFrames.length; i++) {
            firstFrames[i] = segments.get(i).clip().firstFrame();
        }
        startSeconds = new double[delays.length + 1];
        for (int frame = 0; frame < delays.length; frame++) {
            startSeconds[frame + 1] = startSeconds[frame] + delays[frame].seconds();
        }
    }

    /** One clip of equally long frames; no clip if there are none. */
    public static Timeline even(int frames, Delay delay) {
        Delay[] delays = new Delay[frames];
        Arrays.fill(delays, delay);
        List<Segment> segments = frames == 0 ? List.of() : List.of(new Segment(new Clip("", 0, frames), NONE));
        return new Timeline(segments, delays, PathMap.EMPTY);
    }

    public int frameCount() {
        return delays.length;
    }

    public List<Segment> segments() {
        return segments;
    }

    public List<Clip> clips() {
        return segments.stream().map(Segment::clip).toList();
    }

    public PathMap paths() {
        return paths;
    }

    public int clipIndexOf(int frame) {
        int found = Arrays.binarySearch(firstFrames, frame);
        return found >= 0 ? found : -found - 2;
    }

    public Clip clipOf(int frame) {
        return segments.get(clipIndexOf(frame)).clip();
    }

    /** The frame whose picture this one changes, or {@link #NONE}. The links never form a cycle. */
    public int predecessor(int frame) {
        Segment segment = segments.get(clipIndexOf(frame));
        return frame == segment.clip().firstFrame() ? segment.baseFrame() : frame - 1;
    }

    public Delay delay(int frame) {
        return delays[frame];
    }

    /** The time from the start of one frame to the start of a later one, which may be {@link #frameCount}. */
    public double secondsBetween(int from, int to) {
        return startSeconds[to] - startSeconds[from];
    }

    public double seconds(Clip clip) {
        return secondsBetween(clip.firstFrame(), clip.lastFrame() + 1);
    }

    public double seconds() {
        return startSeconds[delays.length];
    }

    public FrameRange allFrames() {
        return new FrameRange(0, frameCount());
    }

    public boolean isWithinOneClip(FrameRange range) {
        return clipOf(range.firstFrame()).contains(range.lastFrame());
    }
}
