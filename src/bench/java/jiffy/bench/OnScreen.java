package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import jiffy.document.Timeline;
import jiffy.fixture.Decoded;
import jiffy.fixture.Film;
import jiffy.fixture.Processes;

/** What a viewer sees, measured by reading the middle of the X screen while a player runs as a process of its own. */
final class OnScreen {
    private static final List<String> FFPLAY = List.of("ffplay", "-v", "error", "-an", "-loop", "0");
    private static final int CPU_SECONDS = 10;

    private final PrivateScreen screen;

    OnScreen(PrivateScreen screen) {
        this.screen = screen;
    }

    private static void stop(Process player) throws InterruptedException {
        player.destroyForcibly().waitFor();
        Thread.sleep(400);
    }

    /** Every frame is all one index: its number, plus one. */
    private static Film solid(int frames) {
        Film film = Film.counting(320, 200, frames);
        IntStream.range(0, frames).forEach(frame -> Arrays.fill(film.pixels(frame), (byte) (frame + 1)));
        return film;
    }

    void launch() throws IOException, InterruptedException {
        Path small = LongFiles.big(40);
        Path large = LongFiles.big(4000);
        Map<String, ProcessBuilder> players = new LinkedHashMap<>();
        players.put("ffplay, 5 MB", Bench.quiet(FFPLAY, small));
        for (Map.Entry<String, List<String>> jiffy : Bench.jiffies().entrySet()) {
            players.put("Jiffy " + jiffy.getKey() + ", 5 MB", Bench.quiet(jiffy.getValue(), small));
            players.put("Jiffy " + jiffy.getKey() + ", 500 MB", Bench.quiet(jiffy.getValue(), large));
        }
        Path tiny = Files.write(
                Bench.scratch("tiny.fli"), solid(1).flc().kind(0xAF11, 8).build());
        players.put("ffplay, 320x200", Bench.quiet(FFPLAY, tiny));
        players.put(
                "Jiffy, 320x200",
                Bench.quiet(Bench.jiffies().values().iterator().next(), tiny));
        Map<String, double[]> millis = new LinkedHashMap<>();
        for (int round = 0; round < 11; round++) {
            for (String name : players.keySet()) {
                long start = System.nanoTime();
                Process player = screen.start(players.get(name));
                // Index 1, or near it: ffplay's colours are a little off.
                while (Math.abs(screen.indexShown(12) - 4) > 4 && player.isAlive()) {
                    Thread.sleep(2);
                }
                millis.computeIfAbsent(name, each -> new double[11])[round] =
                        player.isAlive() ? (System.nanoTime() - start) / 1e6 : Double.NaN;
                stop(player);
            }
        }
        Bench.heading("Launch to first picture", "Median of 11, ms", "Fastest", "Slowest");
        millis.forEach((name, times) -> Bench.row(
                "%s | %.0f | %.0f | %.0f",
                name, Bench.percentile(times, 50), Bench.percentile(times, 0), Bench.percentile(times, 100)));
    }

    void cpu() throws IOException, InterruptedException {
        Film film = Film.counting(320, 200, 140);
        Random random = new Random(70);
        film.cels().forEach(cel -> random.nextBytes(cel.pixels()));
        Path file = Files.write(Bench.scratch("busy.fli"), film.fli().speed(1).build());
        Bench.heading(
                "320x200 at 70 frames/s in 1280x960, every pixel changing",
                "Player, % of a core",
                "X server, % of a core");
        Process peer = screen.start(Bench.quiet(FFPLAY, "-x", 1280, "-y", 960, file));
        measureCpu("ffplay", peer, 5);
        stop(peer);
        Process own = startJiffy(file);
        Thread.sleep(2000);
        xdotool("getactivewindow", "windowmove", "0", "0", "windowsize", "1280", "1052");
        measureCpu("Jiffy, from its 5th second", own, 3);
        measureCpu("Jiffy, from its 45th second", own, 30);
        xdotool("key", "space");
        measureCpu("Jiffy, paused", own, 3);
        xdotool("key", "space", "getactivewindow", "windowminimize");
        measureCpu("Jiffy, minimised", own, 3);
        stop(own);
    }

    private Process startJiffy(Path file) throws IOException {
        return screen.start(Bench.quiet(Bench.jiffies().values().iterator().next(), file));
    }

    private void xdotool(Object... arguments) throws IOException, InterruptedException {
        if (screen.start(Processes.command(List.of("xdotool"), arguments)).waitFor() != 0) {
            throw new IOException("xdotool failed");
        }
    }

    private void measureCpu(String name, Process player, int settleSeconds) throws InterruptedException {
        Thread.sleep(1000L * settleSeconds);
        double own = cpuSeconds(player.toHandle());
        double server = cpuSeconds(screen.server());
        Thread.sleep(1000L * CPU_SECONDS);
        Bench.row(
                "%s | %.1f | %.1f",
                name,
                100 * (cpuSeconds(player.toHandle()) - own) / CPU_SECONDS,
                100 * (cpuSeconds(screen.server()) - server) / CPU_SECONDS);
    }

    private static double cpuSeconds(ProcessHandle process) {
        return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    void timing() throws IOException, InterruptedException {
        Bench.heading(
                "Seen for 30 s",
                "Frames shown, %",
                "Speed error, %",
                "Within 7 ms, %",
                "99% within, ms",
                "Worst at a loop, ms");
        watch("70 frames/s", solid(140).flc().kind(0xAF11, 8).speed(1).build());
        watch(
                "Delays of 15 to 120 ms",
                solid(60)
                        .withDelays(new Random(70).ints(60, 15, 121).toArray())
                        .flc()
                        .build());
    }

    /** Notes when each frame first appears, and compares that with a schedule that starts where the frames say. */
    private void watch(String name, byte[] bytes) throws IOException, InterruptedException {
        Timeline timeline = Decoded.open(bytes).timeline();
        int count = timeline.frameCount();
        Process player = startJiffy(Files.write(Bench.scratch("timed.flc"), bytes));
        Thread.sleep(2000);
        List<double[]> seen = new ArrayList<>();
        int last = screen.indexShown(0) - 1;
        int laps = 0;
        for (long end = System.nanoTime() + 30_000_000_000L; System.nanoTime() < end; LockSupport.parkNanos(400_000)) {
            int frame = screen.indexShown(0) - 1;
            if (frame != last && frame >= 0) {
                laps += frame < last ? 1 : 0;
                seen.add(new double[] {
                    laps * timeline.seconds() + timeline.secondsBetween(0, frame),
                    System.nanoTime() / 1e9,
                    laps * count + frame
                });
                last = frame;
            }
        }
        stop(player);
        double[] lags = seen.stream().mapToDouble(each -> each[1] - each[0]).toArray();
        double usual = Bench.percentile(lags, 50);
        double[] errors =
                Arrays.stream(lags).map(lag -> 1000 * Math.abs(lag - usual)).toArray();
        int tenth = lags.length / 10;
        double drift = Bench.percentile(Arrays.copyOfRange(lags, lags.length - tenth, lags.length), 50)
                - Bench.percentile(Arrays.copyOf(lags, tenth), 50);
        Bench.row(
                "%s | %.2f | %.4f | %.2f | %.1f | %.1f",
                name,
                100.0 * seen.size() / (seen.get(seen.size() - 1)[2] - seen.get(0)[2] + 1),
                100 * drift / 27,
                100.0 * Arrays.stream(errors).filter(error -> error <= 7).count() / errors.length,
                Bench.percentile(errors, 99),
                IntStream.range(0, errors.length)
                        .filter(i -> seen.get(i)[2] % count < 2)
                        .mapToDouble(i -> errors[i])
                        .max()
                        .orElseThrow());
    }
}
