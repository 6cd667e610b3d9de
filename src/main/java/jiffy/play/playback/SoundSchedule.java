package jiffy.play.playback;

import java.util.List;
import jiffy.read.document.BinarySearch;
import jiffy.read.document.Document;
import jiffy.read.document.SoundStream;
import jiffy.read.document.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Which sound belongs to each moment from now on, if no command comes. It walks the frames ahead of the picture,
 * through loops and linked clips, so that the device's buffer can be filled across them without a gap.
 */
final class SoundSchedule {
    private final Timeline timeline;
    private final List<SoundStream> streams;
    private final FrameSequencer sequencer;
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

    /** Takes a sequencer of its own to walk, and the frame on screen with the time at which that began. */
    SoundSchedule(Document document, FrameSequencer sequencer, PlayMode mode, int frame, double frameStart) {
        this.timeline = document.timeline();
        this.streams = document.extras().sound();
        this.sequencer = sequencer;
        this.mode = mode;
        this.frame = frame;
        this.frameStart = frameStart;
    }

    /** The span that holds a time. Times must not go back. */
    Span at(double nanos) {
        while (frame != FrameSequencer.END && nanos >= frameEnd()) {
            frameStart = frameEnd();
            frame = sequencer.next(frame, mode);
        }
        if (frame == FrameSequencer.END) {
            return new Span(null, 0, Double.POSITIVE_INFINITY);
        }
        int begun = BinarySearch.count(streams.size(), i -> streams.get(i).startFrame() <= frame);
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
