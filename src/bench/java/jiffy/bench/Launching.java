package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The time from starting a player's process until its first picture is on the screen. */
final class Launching {
    private static final int ROUNDS = 11;

    private Launching() {}

    static void run(PrivateScreen screen) throws IOException, InterruptedException {
        Map<String, Path> files = new LinkedHashMap<>();
        files.put(
                "320x200",
                Files.write(
                        Bench.scratch("tiny.fli"),
                        PrivateScreen.solidFilm(1).flc().kind(0xAF11, 8).build()));
        files.put("640x480, 5 MB", LongFiles.big(40));
        files.put("640x480, 500 MB", LongFiles.big(4000));
        Map<String, List<String>> players = new LinkedHashMap<>(Map.of("ffplay", Bench.FFPLAY));
        players.putAll(Bench.jiffies());
        Map<String, double[]> millis = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (String file : files.keySet()) {
                for (String player : players.keySet()) {
                    millis.computeIfAbsent(file + ", " + player, any -> new double[ROUNDS])[round] =
                            millisToFirstPicture(screen, Bench.quiet(players.get(player), files.get(file)));
                }
            }
        }
        Bench.heading("Launch to first picture", "Median of " + ROUNDS + ", ms", "Fastest", "Slowest");
        millis.forEach((name, times) -> Bench.row(
                "%s | %.0f | %.0f | %.0f",
                name, Bench.percentile(times, 50), Bench.percentile(times, 0), Bench.percentile(times, 100)));
    }

    private static double millisToFirstPicture(PrivateScreen screen, ProcessBuilder command)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process player = screen.start(command);
        // Index 1, or near it: ffplay's colours are a little off.
        while (Math.abs(screen.indexShown(12) - 4) > 4 && player.isAlive()) {
            Thread.sleep(2);
        }
        double millis = player.isAlive() ? (System.nanoTime() - start) / 1e6 : Double.NaN;
        screen.stop(player);
        return millis;
    }
}
