package jiffy.play.playback;

import java.util.Optional;
import jiffy.io.text.Wording;
import jiffy.model.Delay;

/** A frame rate as a user types it. */
public final class FrameRate {
    public static final String RANGE_TEXT = "a number from 0.01 to 1000";

    private FrameRate() {}

    /** The delay of a rate such as {@code 12.5} or {@code 12,5}, to two decimals; empty if it is no rate in range. */
    public static Optional<Delay> parse(String text) {
        String number = text.strip().replace(',', '.');
        if (!number.matches("\\d{0,4}\\.?\\d{1,9}")) {
            return Optional.empty();
        }
        double rate = Double.parseDouble(number);
        return rate < 0.01 || rate > 1000 ? Optional.empty() : Optional.of(delayOf(rate));
    }

    /** The delay of a rate that is in range, to two decimals. */
    public static Delay delayOf(double rate) {
        return new Delay(100, Math.round(100 * rate));
    }

    public static String text(Delay delay) {
        return Wording.decimal(1 / delay.seconds(), 2);
    }
}
