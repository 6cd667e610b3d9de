package jiffy.play.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class SystemClockTest {
    private static final long MILLI = 1_000_000;

    /** Timed waits end on a tick of 15.625 ms, and a sleep of 1 ms takes 1.5. */
    private static final class WindowsTimers implements SystemClock.Timers {
        private static final long TICK = 15_625_000;
        private long now;
        private int sleeps;
        private Runnable whileAsleep = () -> {};

        @Override
        public long nanoTime() {
            return now;
        }

        @Override
        public boolean tryAcquire(Semaphore semaphore, long nanos) {
            if (semaphore.tryAcquire()) {
                return true;
            }
            now = nanos <= 0 ? now : ((now + nanos) / TICK + 1) * TICK;
            return false;
        }

        @Override
        public void sleepOneMilli() {
            now += 3 * MILLI / 2;
            sleeps++;
            whileAsleep.run();
        }
    }

    private final WindowsTimers timers = new WindowsTimers();

    private long worstLateness(boolean windows, long period) throws InterruptedException {
        Clock clock = new SystemClock(timers, windows);
        long worst = 0;
        for (long due = period; due < 200 * period; due += period) {
            clock.sleepUntil(due);
            assertThat(clock.nanos()).isGreaterThanOrEqualTo(due);
            worst = Math.max(worst, clock.nanos() - due);
        }
        return worst;
    }

    @Test
    void shortSleepsKeepTimeWhereACoarseTimerWouldLoseFrames() throws InterruptedException {
        assertThat(worstLateness(false, 1000 * MILLI / 70)).isGreaterThan(14 * MILLI);
        assertThat(worstLateness(true, 1000 * MILLI / 70)).isLessThan(2 * MILLI);
    }

    @Test
    void aLongWaitIsMostlyIdle() throws InterruptedException {
        assertThat(worstLateness(true, 1000 * MILLI)).isLessThan(2 * MILLI);
        assertThat(timers.sleeps).isLessThan(200 * 13);
    }

    @Test
    void aCommandEndsTheShortSleepsToo() throws InterruptedException {
        Clock clock = new SystemClock(timers, true);
        timers.whileAsleep = clock::wake;
        clock.sleepUntil(14 * MILLI);
        assertThat(clock.nanos()).isLessThan(2 * MILLI);
    }
}
