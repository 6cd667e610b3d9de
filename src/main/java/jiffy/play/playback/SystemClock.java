package jiffy.play.playback;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Real time. On Windows a timed wait ends only on the system's tick of 15.6 ms, longer than a frame of 1/70 s; only
 * {@code Thread.sleep} makes the tick finer while it lasts. There, the end of each wait is slept in short steps.
 */
final class SystemClock implements Clock {
    private static final long WINDOWS_MARGIN_NANOS = 17_000_000;

    private final Timers timers;
    private final long margin;
    private final Semaphore wakes = new Semaphore(0);
    private final long origin;

    /** The system's ways of waiting. Tests replace them with coarse ones. */
    interface Timers {
        default long nanoTime() {
            return System.nanoTime();
        }

        default boolean tryAcquire(Semaphore semaphore, long nanos) throws InterruptedException {
            return semaphore.tryAcquire(nanos, TimeUnit.NANOSECONDS);
        }

        default void sleepOneMilli() throws InterruptedException {
            Thread.sleep(1);
        }
    }

    SystemClock(Timers timers, boolean windows) {
        this.timers = timers;
        this.margin = windows ? WINDOWS_MARGIN_NANOS : 0;
        this.origin = timers.nanoTime();
    }

    @Override
    public long nanos() {
        return timers.nanoTime() - origin;
    }

    @Override
    public void sleepUntil(long nanos) throws InterruptedException {
        boolean woken = timers.tryAcquire(wakes, nanos - nanos() - margin);
        while (!woken && nanos() < nanos) {
            timers.sleepOneMilli();
            woken = wakes.tryAcquire();
        }
        if (woken) {
            wakes.drainPermits();
        }
    }

    @Override
    public void wake() {
        wakes.release();
    }
}
