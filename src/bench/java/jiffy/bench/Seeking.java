package jiffy.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import jiffy.engine.Animation;
import jiffy.engine.FrameScan;
import jiffy.engine.PaletteHistory;
import jiffy.engine.Playhead;
import jiffy.fixture.Processes;

/** Random seeks in 4,000 frames of 640x480, in a process of their own for each heap size. */
public final class Seeking {
    private Seeking() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Heap", "File, MB", "Median, ms", "99%, ms", "Slowest, ms");
        Path file = LongFiles.big(4000);
        for (String heap : List.of("-Xmx2g", "-Xmx128m")) {
            List<String> java = List.of(Processes.jiffy().get(0), heap, "-cp", System.getProperty("java.class.path"));
            Processes.command(java, Seeking.class.getName(), file, heap)
                    .inheritIO()
                    .start()
                    .waitFor();
        }
    }

    public static void main(String[] arguments) throws IOException {
        try (Animation animation = Animation.open(Path.of(arguments[0]))) {
            FrameScan.of(animation, new PaletteHistory(animation.timeline().frameCount()), () -> false);
            Playhead playhead = animation.newPlayhead();
            Random random = new Random(70);
            double[] millis = new double[3000];
            for (int i = 0; i < millis.length; i++) {
                long start = System.nanoTime();
                playhead.seek(random.nextInt(animation.timeline().frameCount()));
                millis[i] = (System.nanoTime() - start) / 1e6;
            }
            Bench.row(
                    "%s | %d | %.2f | %.2f | %.2f",
                    arguments[1],
                    animation.source().length() / 1_000_000,
                    Bench.percentile(millis, 50),
                    Bench.percentile(millis, 99),
                    Bench.percentile(millis, 100));
        }
    }
}
