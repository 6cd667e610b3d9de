package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import jiffy.fixture.NullSink;
import jiffy.fixture.Processes;
import jiffy.fixture.WorkFolders;
import jiffy.play.playback.SoundDriver;

/** How far the sound that PulseAudio plays is from the picture, before and after the whole player is stalled. */
final class SoundSync {
    private static final int FRAMES = 10;

    private SoundSync() {}

    static void run(Bench bench) throws Exception {
        Bench.heading(
                "Stall after 2 s, ms",
                "First sample heard",
                "Sound's lag before, ms (least, most)",
                "After",
                "Breaks before the stall");
        Path file = Files.write(Bench.scratch("sound.flc"), NullSink.countingFile(FRAMES));
        for (int stall : new int[] {0, 100, 400, 400, 1000}) {
            try (NullSink sink = new NullSink(WorkFolders.recreate(Bench.scratch("sink")))) {
                Path log = Bench.scratch("frames.txt");
                Process player = sink.connect(SoundDriver.command(file))
                        .redirectOutput(log.toFile())
                        .start();
                Thread.sleep(2500);
                long stalled = System.nanoTime();
                signal("-STOP", player);
                Thread.sleep(stall);
                signal("-CONT", player);
                long resumed = System.nanoTime() + 200_000_000;
                Thread.sleep(2500);
                player.destroyForcibly().waitFor();
                List<NullSink.Heard> heard = sink.heard().stream()
                        .dropWhile(each -> each.sample() == 0)
                        .toList();
                List<String> frames = Files.readAllLines(log);
                long breaks = IntStream.range(1, heard.size())
                        .filter(i -> heard.get(i).nanos() < stalled
                                && heard.get(i - 1).sample() != 0)
                        .filter(i ->
                                heard.get(i).sample() != heard.get(i - 1).sample() % (FRAMES * NullSink.RATE / 10) + 1)
                        .count();
                Bench.row(
                        "%d | %d | %s | %s | %d",
                        stall,
                        heard.get(0).sample(),
                        lags(frames, heard, 0, stalled),
                        lags(frames, heard, resumed, heard.get(heard.size() - 1).nanos()),
                        breaks);
            }
        }
    }

    private static void signal(String signal, Process player) throws IOException, InterruptedException {
        Processes.command(List.of("kill", signal), player.pid()).start().waitFor();
    }

    /**
     * For each frame that was shown between two times, how far the sample heard just then lies before the frame's
     * first.
     */
    private static String lags(List<String> frames, List<NullSink.Heard> heard, long from, long to) {
        DoubleSummaryStatistics lags = new DoubleSummaryStatistics();
        for (String line : frames) {
            int sample = Integer.parseInt(line.split(" ")[0]) * NullSink.RATE / 10 + 1;
            long shown = Long.parseLong(line.split(" ")[1]);
            if (shown > from && shown < to - 150_000_000) {
                heard.stream()
                        .filter(each -> each.nanos() >= shown && each.sample() != 0)
                        .findFirst()
                        .ifPresent(each -> lags.accept((each.nanos() - shown) / 1e6
                                + Math.IEEEremainder(1000.0 * (sample - each.sample()) / NullSink.RATE, 100 * FRAMES)));
            }
        }
        return String.format(Locale.ROOT, "%.0f, %.0f", lags.getMin(), lags.getMax());
    }
}
