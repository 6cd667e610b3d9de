package jiffy.write.export.frames;

import jiffy.model.Delay;
import jiffy.play.playback.Direction;
import jiffy.read.document.FrameRange;
import jiffy.read.document.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The order and pace in which frames are written.
 *
 * @param fixedDelay every frame's delay, or null for the file's own
 * @param speed divides every delay, to two decimals
 * @param loop whether the result should repeat, where its format can say so
 */
public record ExportTiming(@Nullable Delay fixedDelay, double speed, Direction direction, boolean loop) {
    public static final ExportTiming AS_STORED = new ExportTiming(null, 1, Direction.FORWARD, true);

    /** How many frames are written. A loop that goes back and forth does not repeat its two ends. */
    public int count(FrameRange span) {
        int frames = span.frameCount();
        return direction != Direction.BACK_AND_FORTH || frames == 1 ? frames : 2 * frames - (loop ? 2 : 1);
    }

    /** The file's frame that is written at a position. */
    public int frameAt(FrameRange span, int position) {
        return switch (direction) {
            case FORWARD -> span.firstFrame() + position;
            case REVERSE -> span.lastFrame() - position;
            case BACK_AND_FORTH -> span.lastFrame() - Math.abs(span.frameCount() - 1 - position);
        };
    }

    Delay delayOf(Timeline timeline, int frame) {
        Delay delay = fixedDelay == null ? timeline.delay(frame) : fixedDelay;
        return new Delay(100 * delay.numerator(), Math.round(100 * speed) * delay.denominator());
    }
}
