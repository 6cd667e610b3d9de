package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import jiffy.document.Timeline;
import jiffy.fixture.Decoded;
import jiffy.fixture.Processes;

/** Notes when each frame first appears on screen, and compares that with a schedule aligned on the median frame. */
final class FrameTiming {
    private static final int RUNS = 10;
    private static final int SECONDS = 30;
    private static final double TOLERANCE_MILLIS = 7;

    private final PrivateScreen screen;

    /**
     * @param step frames since the start, counting every lap
     * @param lag from the frame's place in the film to the look that found it, in ms
     * @param blind from the look before, which did not; the frame appeared somewhere in between
     */
    private record Sighting(int step, double lag, double blind) {}

    FrameTiming(PrivateScreen screen) {
        this.screen = screen;
    }

    /** The two films take turns, so that a busy spell meets both. */
    void run() throws IOException, InterruptedException {
        byte[] even = LaunchAndCpu.solid(140).flc().kind(0xAF11, 8).speed(1).build();
        byte[] uneven = LaunchAndCpu.solid(60)
                .withDelays(new Random(70).ints(60, 15, 121).toArray())
                .flc()
                .build();
        Bench.heading(
                "Seen for " + SECONDS + " s",
                "Frames shown, %",
                "Speed error, %",
                "Seen within 7 ms, %",
                "Known to be late, %",
                "99% seen within, ms",
                "Worst at a loop, ms");
        for (int run = 0; run < RUNS; run++) {
            measure("70 frames/s", even);
            measure("Delays of 15 to 120 ms", uneven);
        }
    }

    private void measure(String name, byte[] file) throws IOException, InterruptedException {
        Timeline timeline = Decoded.open(file).timeline();
        Process player = new LaunchAndCpu(screen).startJiffy(Files.write(Bench.scratch("timed.flc"), file));
        Thread.sleep(2000);
        boolean realTime = schedule("--fifo", 1);
        List<Sighting> seen = watch(timeline);
        schedule("--other", 0);
        LaunchAndCpu.stop(player);
        report(realTime ? name : name + " (no real-time priority)", seen, timeline.frameCount());
    }

    /**
     * Sets this thread's scheduling, if it may. An ordinary observer queues for a core behind the very player that it
     * watches, and then takes its own delay for the frame's.
     */
    private static boolean schedule(String policy, int priority) throws IOException, InterruptedException {
        Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName();
        return Processes.command(List.of("chrt", policy, "--pid"), priority, thread)
                        .start()
                        .waitFor()
                == 0;
    }

    private List<Sighting> watch(Timeline timeline) {
        List<Sighting> seen = new ArrayList<>();
        int last = screen.indexShown(0) - 1;
        int laps = 0;
        long lastLook = System.nanoTime();
        for (long end = lastLook + TimeUnit.SECONDS.toNanos(SECONDS); lastLook < end; LockSupport.parkNanos(400_000)) {
            long look = System.nanoTime();
            int frame = screen.indexShown(0) - 1;
            if (frame != last && frame >= 0) {
                long found = System.nanoTime();
                laps += frame < last ? 1 : 0;
                double due = laps * timeline.seconds() + timeline.secondsBetween(0, frame);
                seen.add(new Sighting(
                        laps * timeline.frameCount() + frame, found / 1e6 - 1000 * due, (found - lastLook) / 1e6));
                last = frame;
            }
            lastLook = look;
        }
        return seen;
    }

    private static void report(String name, List<Sighting> seen, int frameCount) {
        double usual = medianLag(seen);
        ToDoubleFunction<Sighting> error = each -> Math.abs(each.lag() - usual);
        int tenth = seen.size() / 10;
        double drift = medianLag(seen.subList(seen.size() - tenth, seen.size())) - medianLag(seen.subList(0, tenth));
        Bench.row(
                "%s | %.2f | %.4f | %.2f | %.2f | %.1f | %.1f",
                name,
                100.0
                        * seen.size()
                        / (seen.get(seen.size() - 1).step() - seen.get(0).step() + 1),
                100 * drift / (0.9 * 1000 * SECONDS),
                percent(seen, each -> error.applyAsDouble(each) <= TOLERANCE_MILLIS),
                percent(seen, each -> each.lag() - each.blind() - usual > TOLERANCE_MILLIS),
                Bench.percentile(seen.stream().mapToDouble(error).toArray(), 99),
                seen.stream()
                        .filter(each -> each.step() % frameCount < 2)
                        .mapToDouble(error)
                        .max()
                        .orElseThrow());
    }

    private static double medianLag(List<Sighting> seen) {
        return Bench.percentile(seen.stream().mapToDouble(Sighting::lag).toArray(), 50);
    }

    private static double percent(List<Sighting> seen, Predicate<Sighting> test) {
        return 100.0 * seen.stream().filter(test).count() / seen.size();
    }
}
