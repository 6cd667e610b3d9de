package jiffy.write.flic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Habits;
import jiffy.read.form.Profile;

/** Delays as a FLIC can state them: a speed in the header, and a delay in ms in each frame that differs from it. */
public final class FlicDelays {
    private static final int MAX_OWN_DELAY = 0xFFFF;

    private final long speed;
    private final int[] ownDelays;

    private FlicDelays(long speed, int[] ownDelays) {
        this.speed = speed;
        this.ownDelays = ownDelays;
    }

    /** Keeps the total time, by carrying what is rounded off one frame to the next. */
    public static FlicDelays keepingTotal(Profile profile, List<Delay> delays, Set<String> notes) {
        int ticks = profile.header().ticksPerSecond();
        // A FLI's header counts in 1/70 s and its frames in ms. If some delay is exact only in 1/70 s, put that one in
        // the header.
        long speed = delays.stream()
                .filter(delay -> ticks == 70 && 70 % delay.denominator() == 0 && 1000 % delay.denominator() != 0)
                .findFirst()
                .map(delay -> meanTicks(List.of(delay), ticks))
                .orElseGet(() -> meanTicks(delays, ticks));
        return beside(speed, new Delay(speed, ticks), delays, notes);
    }

    /** Gives a delay of its own to each frame that does not last as long as a header's speed says. */
    private static FlicDelays beside(long speed, Delay stated, List<Delay> delays, Set<String> notes) {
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
        Profile profile = form.profile();
        int ticks = profile.header().ticksPerSecond();
        boolean even = delays.stream().allMatch(delays.get(0)::equals);
        if (profile.header().layout() == Profile.Layout.SHORT) {
            if (!even || !delays.get(0).equals(Habits.UNSTATED_SPEED)) {
                notes.add("A " + profile.description() + " states no speed, so the delays are dropped.");
            }
            return new FlicDelays(0, new int[delays.size()]);
        }
        if (!even && !profile.isSprite()) {
            notes.add(
                    "The frames' delays differ. Jiffy plays each, but FFmpeg, GIMP and most games play one speed throughout.");
        }
        // A game that reads only the header must find the original's speed there.
        Optional<Delay> kept =
                form.headerDelay().filter(delay -> !profile.isSprite() && (!even || delays.contains(delay)));
        if (kept.isPresent()) {
            return beside(form.habits().headerSpeed(), kept.get(), delays, notes);
        }
        if (!even && !profile.isSprite()) {
            return keepingTotal(profile, delays, notes);
        }
        long speed = meanTicks(delays, ticks);
        Delay stated = new Delay(speed, ticks);
        if (!even || !stated.equals(delays.get(0))) {
            String unit = ticks == 1000 ? "whole ms" : "1/" + ticks + " s";
            notes.add("A " + profile.description() + (even ? " counts in " + unit : " has one speed")
                    + ", so every frame lasts " + Wording.decimal(1000 * stated.seconds(), 1) + " ms.");
        }
        return new FlicDelays(speed, new int[delays.size()]);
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

    int count() {
        return ownDelays.length;
    }

    public long speed() {
        return speed;
    }

    /** The delay in ms for a frame's header; 0 for a frame that lasts as long as the file's speed says. */
    public int ownDelay(int frame) {
        return ownDelays[frame];
    }
}
