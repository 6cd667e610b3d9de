package jiffy.playback;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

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
        return new Clock() {
            private final long origin = System.nanoTime();
            private final Semaphore wakes = new Semaphore(0);

            @Override
            public long nanos() {
                return System.nanoTime() - origin;
            }

            @Override
            public void sleepUntil(long nanos) throws InterruptedException {
                if (wakes.tryAcquire(nanos - nanos(), TimeUnit.NANOSECONDS)) {
                    wakes.drainPermits();
                }
            }

            @Override
            public void wake() {
                wakes.release();
            }
        };
    }
}
