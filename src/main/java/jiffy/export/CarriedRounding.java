package jiffy.export;

import jiffy.model.Delay;

/** Rounds successive delays to whole ticks so that the error is carried on, and the total stays right. */
final class CarriedRounding {
    private final int ticksPerSecond;
    private double seconds;
    private long ticksGiven;

    CarriedRounding(int ticksPerSecond) {
        this.ticksPerSecond = ticksPerSecond;
    }

    long next(Delay delay) {
        seconds += delay.seconds();
        long ticks = Math.round(seconds * ticksPerSecond) - ticksGiven;
        ticksGiven += ticks;
        return ticks;
    }
}
