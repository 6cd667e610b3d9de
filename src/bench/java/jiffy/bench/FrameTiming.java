package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jiffy.bench.FrameWatcher.Sighting;
import jiffy.fixture.Decoded;

/** Compares when frames appear with a schedule that is aligned on the median frame. The builds take turns. */
record FrameTiming(PrivateScreen screen) {
    private static final int RUNS = 5;
    private static final int SECONDS = 30;
    private static final int STARTS = Integer.getInteger("bench.starts", 9);
    private static final int FIRST_SECONDS = 9;
    private static final int KEY_ROUNDS = 5;
    private static final double TOLERANCE_MILLIS = 7;

    /**
     * Long runs, each from 3 s after launch. At about 2 s the JVM collects the garbage of starting, and runs that began then
     * would include that pause in one build and not in another. {@link #firstSeconds} covers it.
     */
    void steadyPlayback() throws IOException, InterruptedException {
        Map<String, byte[]> films = films();
        Bench.heading(
                "Seen for " + SECONDS + " s",
                "Frames shown, %",
                "Speed error, %",
                "Seen within 7 ms, %",
                "Known to be late, %",
                "99% seen within, ms",
                "Worst at a loop, ms");
        for (int run = 0; run < RUNS; run++) {
            for (String film : films.keySet()) {
                for (String build : Bench.jiffies().keySet()) {
                    byte[] file = films.get(film);
                    report(
                            film + ", " + build,
                            watch(build, file, 3, SECONDS),
                            Decoded.open(file).timeline().frameCount());
                }
            }
        }
    }

    private static Map<String, byte[]> films() {
        Map<String, byte[]> films = new LinkedHashMap<>();
        films.put("70 frames/s", filmAt70Fps(140));
        films.put(
                "Delays of 15 to 120 ms",
                PrivateScreen.solidFilm(60)
                        .withDelays(new Random(70).ints(60, 15, 121).toArray())
                        .flc()
                        .build());
        return films;
    }

    /** The first seconds after launch, which is all that most flics last. Code that runs for the first time can be late. */
    void firstSeconds() throws IOException, InterruptedException {
        Map<String, List<List<Sighting>>> starts = new LinkedHashMap<>();
        for (int start = 0; start < STARTS; start++) {
            for (Map.Entry<String, byte[]> film : films().entrySet()) {
                for (String build : Bench.jiffies().keySet()) {
                    starts.computeIfAbsent(film.getKey() + ", " + build, any -> new ArrayList<>())
                            .add(watch(build, film.getValue(), 0, FIRST_SECONDS));
                }
            }
        }
        Bench.heading(
                "Median of " + STARTS + " starts",
                "First picture, ms",
                "Starts to move, ms",
                "Dropped of the first 210",
                "The most",
                "From 1 s on, 99% seen within, ms",
                "The worst run");
        starts.forEach((name, runs) -> Bench.row(
                "%s | %.0f | %.0f | %.0f | %.0f | %.1f | %.1f",
                name,
                median(runs, seen -> seen.get(0).time()),
                median(runs, seen -> seen.get(1).time()),
                median(runs, FrameTiming::droppedAtFirst),
                runs.stream().mapToDouble(FrameTiming::droppedAtFirst).max().orElseThrow(),
                median(runs, FrameTiming::errorAfterASecond),
                runs.stream().mapToDouble(FrameTiming::errorAfterASecond).max().orElseThrow()));
    }

    private static double droppedAtFirst(List<Sighting> seen) {
        List<Sighting> first = seen.stream().filter(each -> each.step() < 210).toList();
        return first.get(first.size() - 1).step() + 1 - first.size();
    }

    private static double errorAfterASecond(List<Sighting> seen) {
        List<Sighting> later = seen.stream()
                .filter(each -> each.time() > seen.get(0).time() + 1000)
                .toList();
        double usual = median(later, Sighting::lag);
        return Bench.percentile(
                later.stream().mapToDouble(each -> Math.abs(each.lag() - usual)).toArray(), 99);
    }

    /**
     * How long the picture stands still when a panel or a dialog is opened for the first time, 4 s after launch. Each run
     * is watched from its first movement. Shift does nothing, so its row shows the holds that no key causes.
     */
    void firstKeys() throws IOException, InterruptedException {
        int frames = 70;
        byte[] film = filmAt70Fps(frames);
        Path file = Files.write(Bench.scratch("timed.flc"), film);
        screen.watchLeftOfMiddle(420);
        Bench.heading("Longest hold, ms", "Median of " + KEY_ROUNDS, "Worst", "Steps back, in all");
        for (String key : List.of("shift", "p", "i", "ctrl+e", "ctrl+o")) {
            for (String build : Bench.jiffies().keySet()) {
                double[] holds = new double[KEY_ROUNDS];
                long stepsBack = 0;
                for (int round = 0; round < KEY_ROUNDS; round++) {
                    ProcessBuilder player = Bench.quiet(Bench.jiffies().get(build), file);
                    screen.start(Bench.quiet(List.of("xdotool", "sleep", "4", "key", key)));
                    List<Sighting> seen =
                            new FrameWatcher(screen, Decoded.open(film).timeline()).watch(player, 0, 6);
                    holds[round] = longestHold(seen, 1, Integer.MAX_VALUE);
                    stepsBack += stepsBack(seen, frames);
                }
                Bench.row(
                        "%s, %s | %.0f | %.0f | %d",
                        key, build, Bench.percentile(holds, 50), Bench.percentile(holds, 100), stepsBack);
            }
        }
    }

    /** How often an older frame came back. The watcher takes that for a jump of nearly a lap. */
    private static long stepsBack(List<Sighting> seen, int frameCount) {
        return IntStream.range(1, seen.size())
                .filter(i -> seen.get(i).step() - seen.get(i - 1).step() > frameCount * 3 / 4)
                .count();
    }

    private static byte[] filmAt70Fps(int frames) {
        return PrivateScreen.solidFilm(frames).flc().kind(0xAF11, 8).speed(1).build();
    }

    private List<Sighting> watch(String build, byte[] film, int waitSeconds, int seconds)
            throws IOException, InterruptedException {
        ProcessBuilder player = Bench.quiet(Bench.jiffies().get(build), Files.write(Bench.scratch("timed.flc"), film));
        return new FrameWatcher(screen, Decoded.open(film).timeline()).watch(player, waitSeconds, seconds);
    }

    /** The longest time for which the picture stood still between two steps. */
    private static double longestHold(List<Sighting> seen, int firstStep, int lastStep) {
        return IntStream.range(2, seen.size())
                .filter(i -> seen.get(i).step() > firstStep && seen.get(i - 1).step() < lastStep)
                .mapToDouble(i -> seen.get(i).time() - seen.get(i - 1).time())
                .max()
                .orElseThrow();
    }

    private static void report(String name, List<Sighting> seen, int frameCount) {
        double usual = median(seen, Sighting::lag);
        ToDoubleFunction<Sighting> error = each -> Math.abs(each.lag() - usual);
        int tenth = seen.size() / 10;
        double drift = median(seen.subList(seen.size() - tenth, seen.size()), Sighting::lag)
                - median(seen.subList(0, tenth), Sighting::lag);
        Bench.row(
                "%s | %.2f | %.4f | %.2f | %.2f | %.1f | %.1f",
                name,
                100.0
                        * seen.size()
                        / (seen.get(seen.size() - 1).step() - seen.get(0).step() + 1),
                100 * drift / (0.9 * 1000 * SECONDS),
                percent(seen, each -> error.applyAsDouble(each) <= TOLERANCE_MILLIS),
                percent(seen, each -> each.lag() - each.uncertainty() - usual > TOLERANCE_MILLIS),
                Bench.percentile(seen.stream().mapToDouble(error).toArray(), 99),
                seen.stream()
                        .filter(each -> each.step() % frameCount < 2)
                        .mapToDouble(error)
                        .max()
                        .orElseThrow());
    }

    private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        return Bench.percentile(items.stream().mapToDouble(value).toArray(), 50);
    }

    private static double percent(List<Sighting> seen, Predicate<Sighting> test) {
        return 100.0 * seen.stream().filter(test).count() / seen.size();
    }
}
