package jiffy.playback;

/** The playback thread's time, and its only way of waiting. Tests replace it with a fake. */
public interface Clock {
    long NEVER = Long.MAX_VALUE;

    /** Monotonic nanoseconds, from near 0. */
    long nanos();

    /** Waits until a time or a {@link #wake}; one that came since the last wait ends it at once. */
    void sleepUntil(long nanos) throws InterruptedException;

    void wake();

    /** Real time, for one player. */
    static Clock system() {
        return new SystemClock(
                new SystemClock.Timers() {}, System.getProperty("os.name", "").startsWith("Windows"));
    }
}
