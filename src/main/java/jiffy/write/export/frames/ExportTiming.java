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
 * @param repeats how many times the frames are written, one lap after another
 */
public record ExportTiming(@Nullable Delay fixedDelay, double speed, Direction direction, boolean loop, int repeats) {
    public static final int MAX_REPEATS = 1000;
    public static final ExportTiming AS_STORED = new ExportTiming(null, 1, Direction.FORWARD, true, 1);

    /** How many frames are written. A loop that goes back and forth does not repeat its two ends. */
    public int count(FrameRange span) {
        return repeats * lap(span) + (lap(span) > 1 && direction == Direction.BACK_AND_FORTH && !loop ? 1 : 0);
    }

    private int lap(FrameRange span) {
        int frames = span.frameCount();
        return direction != Direction.BACK_AND_FORTH || frames == 1 ? frames : 2 * frames - 2;
    }

    /** The file's frame that is written at a position. */
    public int frameAt(FrameRange span, int position) {
        int step = position % lap(span);
        return switch (direction) {
            case FORWARD -> span.firstFrame() + step;
            case REVERSE -> span.lastFrame() - step;
            case BACK_AND_FORTH -> span.lastFrame() - Math.abs(span.frameCount() - 1 - step);
        };
    }

    Delay delayOf(Timeline timeline, int frame) {
        Delay delay = fixedDelay == null ? timeline.delay(frame) : fixedDelay;
        return new Delay(100 * delay.numerator(), Math.round(100 * speed) * delay.denominator());
    }
}
