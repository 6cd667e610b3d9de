package jiffy.playback;

import java.util.List;
import jiffy.document.Bisection;
import jiffy.document.Document;
import jiffy.document.SoundStream;
import jiffy.document.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Which sound belongs to each moment from now on, if no command comes. It walks the frames ahead of the picture, through
 * loops and linked clips, so that the device's buffer can be filled across them without a gap.
 */
final class SoundSchedule {
    private final Timeline timeline;
    private final List<SoundStream> streams;
    private final Route route;
    private final PlayMode mode;
    private int frame;
    private double frameStart;

    /**
     * What sounds during one frame. Times are in nanoseconds on the player's clock.
     *
     * @param stream null for silence
     * @param streamStart when the stream's first sample sounds, or would have
     */
    record Span(@Nullable SoundStream stream, double streamStart, double end) {}

    /** Takes a route of its own to walk, and the frame on screen with the time at which that began. */
    SoundSchedule(Document document, Route route, PlayMode mode, int frame, double frameStart) {
        this.timeline = document.timeline();
        this.streams = document.extras().sound();
        this.route = route;
        this.mode = mode;
        this.frame = frame;
        this.frameStart = frameStart;
    }

    /** The span that holds a time. Times must not go back. */
    Span at(double nanos) {
        while (frame != Route.END && nanos >= frameEnd()) {
            frameStart = frameEnd();
            frame = route.next(frame, mode);
        }
        if (frame == Route.END) {
            return new Span(null, 0, Double.POSITIVE_INFINITY);
        }
        int begun = Bisection.count(streams.size(), i -> streams.get(i).startFrame() <= frame);
        SoundStream stream = begun == 0 ? null : streams.get(begun - 1);
        if (stream == null || stream.startFrame() < timeline.clipOf(frame).firstFrame()) {
            return new Span(null, 0, frameEnd());
        }
        return new Span(stream, frameStart - 1e9 * timeline.secondsBetween(stream.startFrame(), frame), frameEnd());
    }

    private double frameEnd() {
        return frameStart + 1e9 * timeline.delay(frame).seconds();
    }
}
