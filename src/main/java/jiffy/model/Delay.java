package jiffy.model;

/**
 * How long a frame stays on screen, as an exact fraction of a second in lowest terms. A fraction, because a FLI's
 * 1/70 s is no whole number of any decimal unit.
 *
 * @param numerator zero or more
 * @param denominator one or more
 */
public record Delay(long numerator, long denominator) {
    /** The delay of a still picture. */
    public static final Delay NONE = new Delay(0, 1);

    /** Reduces the fraction, so that equal delays are {@code equals}. */
    public Delay {
        if (numerator < 0 || denominator < 1) {
            throw new IllegalArgumentException("not a delay: " + numerator + "/" + denominator);
        }
        long divisor = greatestCommonDivisor(numerator, denominator);
        numerator /= divisor;
        denominator /= divisor;
    }

    /** Returns a delay of so many 1/70 s ticks. */
    public static Delay ofJiffies(long jiffies) {
        return new Delay(jiffies, 70);
    }

    /** Returns a delay of so many milliseconds. */
    public static Delay ofMillis(long millis) {
        return new Delay(millis, 1000);
    }

    /** Returns the delay in seconds. */
    public double seconds() {
        return (double) numerator / denominator;
    }

    /** Returns the delay in microseconds, rounded to the nearest. */
    public long micros() {
        return (numerator * 1_000_000 + denominator / 2) / denominator;
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }
}
