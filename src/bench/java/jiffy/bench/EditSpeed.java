package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import jiffy.edit.ColourSteps;
import jiffy.edit.Edit;
import jiffy.edit.FrameSteps;
import jiffy.engine.Animation;
import jiffy.engine.FrameScan;
import jiffy.engine.PaletteHistory;
import jiffy.engine.Playhead;
import jiffy.fixture.Processes;
import jiffy.read.document.FrameRange;

/** Steps, seeks and saving in an edit of 3,000 frames of 320x240, and of ten times that, each in a process of its own. */
public final class EditSpeed {
    private static final String HEAP = "-Xmx128m";

    private EditSpeed() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path lap = Files.write(
                Bench.scratch("lap.flc"),
                LongFiles.busy(320, 240).flc().speed(40).build());
        Bench.heading(
                "Frames, under " + HEAP,
                "Step and its frame, median ms",
                "Slowest, ms",
                "99% of seeks, ms",
                "edit, s",
                "make, s");
        for (int frames : List.of(3000, 30_000)) {
            Path file = LongFiles.stretch(lap, frames, "edited.flc");
            Path out = Bench.scratch("saved.flc");
            double[] seconds = Bench.race(
                    frames > 3000 ? 1 : 3,
                    List.of(
                            Bench.quiet(
                                    Bench.jar(HEAP),
                                    "edit",
                                    file,
                                    "--frames",
                                    "10-",
                                    "--colour",
                                    "16-31=FF8000",
                                    "--fade-out",
                                    "20",
                                    "-o",
                                    out,
                                    "--force"),
                            Bench.quiet(Bench.jar(HEAP), "make", file, "-o", out, "--force")));
            List<String> java = List.of(Processes.jiffy().get(0), HEAP, "-cp", System.getProperty("java.class.path"));
            Processes.command(java, EditSpeed.class.getName(), file, seconds[0], seconds[1])
                    .inheritIO()
                    .start()
                    .waitFor();
        }
    }

    public static void main(String[] arguments) throws IOException {
        try (Animation source = Animation.open(Path.of(arguments[0]))) {
            FrameScan.of(source, new PaletteHistory(source.timeline().frameCount()), () -> false);
            Random random = new Random(70);
            Edit edit = Edit.of(source);
            double[] steps = new double[40];
            for (int i = 0; i < steps.length; i++) {
                FrameRange range = new FrameRange(random.nextInt(edit.length() - 50), 50);
                long start = System.nanoTime();
                edit = List.of(
                                FrameSteps.delete(range),
                                FrameSteps.duplicate(range),
                                FrameSteps.reverse(range),
                                ColourSteps.fade(range, true))
                        .get(i % 4)
                        .then(FrameSteps.fitToForm())
                        .apply(edit);
                try (Animation shown = edit.open()) {
                    shown.newPlayhead().seek(range.firstFrame());
                }
                steps[i] = (System.nanoTime() - start) / 1e6;
            }
            double[] seeks = new double[2000];
            try (Animation shown = edit.open()) {
                Playhead playhead = shown.newPlayhead();
                for (int i = 0; i < seeks.length; i++) {
                    long start = System.nanoTime();
                    playhead.seek(random.nextInt(edit.length()));
                    seeks[i] = (System.nanoTime() - start) / 1e6;
                }
            }
            Bench.row(
                    "%,d | %.1f | %.1f | %.1f | %.1f | %.1f",
                    source.timeline().frameCount(),
                    Bench.percentile(steps, 50),
                    Bench.percentile(steps, 100),
                    Bench.percentile(seeks, 99),
                    Double.valueOf(arguments[1]),
                    Double.valueOf(arguments[2]));
        }
    }
}
