package jiffy.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.api.Flic;
import jiffy.cli.JiffyCommand;
import jiffy.cli.Terminal;
import jiffy.fixture.Decoded;
import jiffy.fixture.WorkFolders;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.StagedOutput;
import jiffy.read.form.FlicForm;
import jiffy.write.flic.FlicWriter;

/** The size and speed of what {@code make} writes. */
final class Making {
    private static final int ROUNDS = 7;

    private Making() {}

    static void run(Bench bench) throws IOException {
        sizes(bench);
        Bench.heading("320x200, warm, on one thread", "Frames", "Encoded, frames/s");
        for (Path file : bench.animations(30)) {
            try (Flic flic = Flic.open(file)) {
                if (flic.width() == 320 && flic.height() == 200 && flic.depth() == 8) {
                    Bench.row("%s | %d | %,.0f", file.getFileName(), flic.frameCount(), rate(file, flic));
                }
            }
        }
    }

    private static void sizes(Bench bench) throws IOException {
        List<Path> files = bench.animations(1);
        long before = 0;
        long after = 0;
        int identical = 0;
        for (Path file : files) {
            Path pictures = WorkFolders.recreate(Bench.scratch("pictures"));
            Path made = pictures.resolve("made");
            jiffy("export", file, "-o", pictures.resolve("f.png"));
            jiffy("make", pictures, "--like", file, "-o", made);
            identical += jiffy("framemd5", made).equals(jiffy("framemd5", file)) ? 1 : 0;
            before += Files.size(file);
            after += Files.size(made);
        }
        Bench.heading("Files out as PNGs and back", "Identical listings", "Originals, bytes", "Made, bytes", "Ratio");
        Bench.row("%d | %d | %,d | %,d | %.3f", files.size(), identical, before, after, (double) after / before);
    }

    /** What a command prints after its first line. */
    private static List<String> jiffy(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        JiffyCommand.run(
                Arrays.stream(arguments).map(Object::toString).toList(),
                new Terminal(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), UTF_8, false));
        return out.toString(UTF_8).lines().skip(1).toList();
    }

    private static double rate(Path file, Flic flic) throws IOException {
        List<byte[]> pixels = new ArrayList<>();
        List<int[]> palettes = new ArrayList<>();
        for (int frame = 0; frame < flic.frameCount(); frame++) {
            pixels.add(flic.frame(frame).indices());
            palettes.add(flic.frame(frame).palette());
        }
        FlicForm form = Decoded.open(Files.readAllBytes(file))
                .document()
                .extras()
                .form()
                .read();
        double[] rates = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            try (StagedFiles files = new StagedFiles(any -> true);
                    StagedOutput out = files.open(Bench.scratch("made.flc"))) {
                FlicWriter writer = new FlicWriter(form, 320, 200, 5, out);
                for (int frame = 0; frame < pixels.size(); frame++) {
                    writer.add(pixels.get(frame), palettes.get(frame), 0);
                }
                writer.finish();
            }
            rates[round] = (pixels.size() + 1) * 1e9 / (System.nanoTime() - start);
        }
        return Bench.percentile(rates, 50);
    }
}
