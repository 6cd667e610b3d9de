package jiffy.play.playback;

import jiffy.model.Delay;
import jiffy.read.document.FrameRange;
import org.jspecify.annotations.Nullable;

/**
 * How to play.
 *
 * @param speed from {@link #MIN_SPEED} to {@link #MAX_SPEED}; anything else is brought within them
 * @param range the A-B range, or null for the whole clip
 * @param fixedDelay every frame's delay, or null for the file's own
 * @param needsPreviousFrame whether each frame should come with the one before it, for views that show what changed
 */
public record PlayMode(
        boolean loop,
        double speed,
        Direction direction,
        @Nullable FrameRange range,
        @Nullable Delay fixedDelay,
        boolean muted,
        boolean needsPreviousFrame) {

    public static final double MIN_SPEED = 0.1;
    public static final double MAX_SPEED = 8;
    public static final PlayMode DEFAULT = new PlayMode(true, 1, Direction.FORWARD, null, null, false, false);

    public PlayMode {
        speed = Math.max(MIN_SPEED, Math.min(speed, MAX_SPEED));
    }

    /** Sound fits the picture only at the file's own pace. */
    public boolean isAudible() {
        return !muted && speed == 1 && direction == Direction.FORWARD && fixedDelay == null;
    }
}
