package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import jiffy.fixture.Processes;
import jiffy.fixture.TestAnimation;

/** What a viewer sees, measured by reading the middle of the X screen while a player runs as a process of its own. */
final class LaunchAndCpu {
    private static final List<String> FFPLAY = List.of("ffplay", "-v", "error", "-an", "-loop", "0");
    private static final int CPU_SECONDS = 10;

    private final PrivateScreen screen;

    LaunchAndCpu(PrivateScreen screen) {
        this.screen = screen;
    }

    static void stop(Process player) throws InterruptedException {
        player.destroyForcibly().waitFor();
        Thread.sleep(400);
    }

    /** Every frame is all one index: its number, plus one. */
    static TestAnimation solid(int frames) {
        TestAnimation film = TestAnimation.counting(320, 200, frames);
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
        TestAnimation film = TestAnimation.counting(320, 200, 140);
        Random random = new Random(70);
        film.frames().forEach(frame -> random.nextBytes(frame.pixels()));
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

    Process startJiffy(Path file) throws IOException {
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
}
