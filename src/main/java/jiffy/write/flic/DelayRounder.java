package jiffy.write.flic;

import java.math.BigInteger;
import jiffy.model.Delay;

/**
 * Rounds successive delays to whole ticks so that the error is carried on, and the total stays right. It adds exact
 * fractions: in floating point a total of just half a tick rounds either way, and a frame would lose a tick.
 */
public final class DelayRounder {
    private final BigInteger ticksPerSecond;

    /** The fraction of a tick that is carried. It starts at a half, which makes truncation round to the nearest. */
    private BigInteger numerator = BigInteger.ONE;

    private BigInteger denominator = BigInteger.TWO;

    public DelayRounder(int ticksPerSecond) {
        this.ticksPerSecond = BigInteger.valueOf(ticksPerSecond);
    }

    public long next(Delay delay) {
        BigInteger own = BigInteger.valueOf(delay.denominator());
        BigInteger common = denominator.divide(denominator.gcd(own)).multiply(own);
        BigInteger added =
                BigInteger.valueOf(delay.numerator()).multiply(ticksPerSecond).multiply(common.divide(own));
        BigInteger[] ticksAndRest =
                numerator.multiply(common.divide(denominator)).add(added).divideAndRemainder(common);
        numerator = ticksAndRest[1];
        denominator = common;
        return ticksAndRest[0].longValueExact();
    }
}
