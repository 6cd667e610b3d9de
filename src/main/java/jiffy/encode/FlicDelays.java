package jiffy.encode;

import java.util.List;
import java.util.Set;
import jiffy.document.FlicForm;
import jiffy.document.FlicForm.Variant;
import jiffy.io.PlainText;
import jiffy.model.Delay;

/** Delays as a FLIC can state them: a speed in the header, and a delay in ms in each frame that differs from it. */
public final class FlicDelays {
    private static final int MAX_OWN_DELAY = 0xFFFF;
    private static final Delay UNSTATED = Delay.ofJiffies(5);

    private final long speed;
    private final int[] ownDelays;

    private FlicDelays(long speed, int[] ownDelays) {
        this.speed = speed;
        this.ownDelays = ownDelays;
    }

    /** Keeps the total time, by carrying what is rounded off one frame to the next. */
    public static FlicDelays keepingTotal(Variant variant, List<Delay> delays, Set<String> notes) {
        int ticks = ticksPerSecond(variant);
        // A FLI's header counts in 1/70 s and its frames in ms. If some delay is exact only in 1/70 s, put that one in
        // the header.
        long speed = delays.stream()
                .filter(delay -> ticks == 70 && 70 % delay.denominator() == 0 && 1000 % delay.denominator() != 0)
                .findFirst()
                .map(delay -> meanTicks(List.of(delay), ticks))
                .orElseGet(() -> meanTicks(delays, ticks));
        Delay stated = new Delay(speed, ticks);
        DelayRounder rounder = new DelayRounder(1000);
        int[] own = new int[delays.size()];
        for (int frame = 0; frame < own.length; frame++) {
            long millis = delays.get(frame).equals(stated) ? 0 : rounder.next(delays.get(frame));
            if (delays.get(frame).equals(stated) || Delay.ofMillis(millis).equals(stated)) {
                continue;
            }
            if (millis > MAX_OWN_DELAY) {
                notes.add("A delay was shortened to the 65.535 s that a FLC frame can state.");
            }
            own[frame] = (int) Math.max(1, Math.min(millis, MAX_OWN_DELAY));
        }
        return new FlicDelays(speed, own);
    }

    /** Keeps equal delays equal, since most programs read only the header's. */
    public static FlicDelays uniformIfPossible(FlicForm form, List<Delay> delays, Set<String> notes) {
        Variant variant = form.variant();
        boolean even = delays.stream().allMatch(delays.get(0)::equals);
        boolean unstated = even && delays.get(0).equals(UNSTATED);
        if (variant == Variant.BULLFROG || (unstated && !form.statesSpeed() && variant != Variant.FLI)) {
            if (!unstated) {
                notes.add("A Bullfrog animation states no speed, so the delays are dropped.");
            }
            return new FlicDelays(0, new int[delays.size()]);
        }
        if (!even && !variant.isSprite()) {
            notes.add(
                    "The frames' delays differ. Jiffy plays each, but FFmpeg, GIMP and most games play one speed throughout.");
            return keepingTotal(variant, delays, notes);
        }
        long speed = meanTicks(delays, ticksPerSecond(variant));
        Delay stated = new Delay(speed, ticksPerSecond(variant));
        if (!even || !stated.equals(delays.get(0))) {
            notes.add("A " + variant.description()
                    + (even ? " counts in " + (variant == Variant.FLI ? "1/70 s" : "whole ms") : " has one speed")
                    + ", so every frame lasts " + PlainText.decimal(1000 * stated.seconds(), 1) + " ms.");
        }
        return new FlicDelays(speed, new int[delays.size()]);
    }

    private static int ticksPerSecond(Variant variant) {
        return variant == Variant.FLI ? 70 : 1000;
    }

    /** The mean, so that readers that ignore a frame's own delay still get the total about right. */
    private static long meanTicks(List<Delay> delays, int ticksPerSecond) {
        double mean = delays.stream().mapToDouble(Delay::seconds).average().orElse(0);
        return mean == 0
                ? 0
                : Math.max(
                        1,
                        Math.min(Math.round(ticksPerSecond * mean), ticksPerSecond == 70 ? 0xFFFF : Integer.MAX_VALUE));
    }

    public long speed() {
        return speed;
    }

    /** What a frame's header says; 0 leaves it to the speed. */
    public int ownDelay(int frame) {
        return ownDelays[frame];
    }
}
