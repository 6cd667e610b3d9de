package jiffy.play.playback;

import jiffy.io.Platform;

/** The playback thread's time, and its only way of waiting. Tests replace it with a fake. */
public interface Clock {
    long NEVER = Long.MAX_VALUE;

    /** Monotonic nanoseconds, from near 0. */
    long nanos();

    /** Waits until a time or a call of {@link #wake}. A call that came since the last wait ends this one at once. */
    void sleepUntil(long nanos) throws InterruptedException;

    void wake();

    /** Real time, for one player. */
    static Clock system() {
        return new SystemClock(new SystemClock.Timers() {}, Platform.current() == Platform.WINDOWS);
    }
}
