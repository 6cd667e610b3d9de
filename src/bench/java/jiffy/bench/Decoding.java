package jiffy.bench;

import static jiffy.fixture.Chunks.chunk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import jiffy.api.Flic;
import jiffy.engine.Animation;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.TestAnimation;
import jiffy.io.text.Wording;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Warmed-up decoding against FFmpeg's, on the same long file. */
final class Decoding {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private Decoding() {}

    static void realFiles(Bench bench) throws Exception {
        heading("File");
        for (Path file : bench.animations(6)) {
            compare(file.getFileName().toString(), file);
        }
    }

    /** The torus demo's pictures, coded in one chunk type at a time. */
    static void byChunkType(Bench bench) throws Exception {
        List<TestAnimation.Frame> frames = new ArrayList<>();
        try (Flic torus = Flic.open(Path.of("assets/demos/torus.flc"))) {
            for (int frame = 0; frame < torus.frameCount(); frame++) {
                frames.add(new TestAnimation.Frame(
                        torus.frame(frame).indices(), torus.frame(0).palette(), 0));
            }
        }
        TestAnimation film = new TestAnimation(320, 240, frames);
        Map<String, FlicBuilder> files = new LinkedHashMap<>();
        files.put("BYTE_RUN", film.encode(4, (from, to) -> film.whole(to)));
        files.put("DELTA_FLI", film.encode(4, (from, to) -> Chunks.byteDelta(film.pixels(from), film.pixels(to), 320)));
        files.put("DELTA_FLC", film.flc());
        files.put("COPY", film.encode(4, (from, to) -> Chunks.copy(film.pixels(to))));
        files.put("BLACK", film.encode(4, (from, to) -> chunk(13, new Bytes())));
        files.put("COLOR_256", film.encode(4, (from, to) -> film.colours(to)));
        for (int unit = 2; unit <= 3; unit++) {
            files.put("DTA_BRUN, " + 8 * unit + "-bit", direct(film, unit, false));
            files.put("DTA_LC, " + 8 * unit + "-bit", direct(film, unit, true));
        }
        heading("Chunk");
        for (Map.Entry<String, FlicBuilder> file : files.entrySet()) {
            compare(
                    file.getKey(),
                    Files.write(Bench.scratch("chunks.flc"), file.getValue().build()));
        }
    }

    private static FlicBuilder direct(TestAnimation film, int unit, boolean deltas) {
        List<byte[]> pictures = film.frames().stream()
                .map(frame -> new Bytes()
                        .u8(IntStream.range(0, unit * frame.pixels().length)
                                .map(i -> frame.pixels()[i / unit] + i % unit)
                                .toArray())
                        .toArray())
                .toList();
        FlicBuilder file = new FlicBuilder(320, 240)
                .kind(0xAF44, 8 * unit)
                .frame(chunk(25, Chunks.runs(pictures.get(0), 320 * unit, unit)));
        for (int frame = 1; frame <= pictures.size(); frame++) {
            byte[] after = pictures.get(frame % pictures.size());
            byte[] coded = deltas
                    ? chunk(27, Chunks.deltas(pictures.get(frame - 1), after, 320 * unit, unit, unit))
                    : chunk(25, Chunks.runs(after, 320 * unit, unit));
            file = frame < pictures.size() ? file.frame(coded) : file.ring(coded);
        }
        return file;
    }

    private static void heading(String subject) {
        Bench.heading(subject, "Jiffy, frames/s", "FFmpeg, frames/s", "Ratio", "Ratio to the baseline");
    }

    private static void compare(String name, Path file) throws IOException, InterruptedException, RunnerException {
        Path stretched = LongFiles.stretch(file);
        if (stretched == null || Bench.ffmpeg(stretched).start().waitFor() != 0) {
            Bench.row("%s | has no ring frame, or FFmpeg cannot read it | | |", name);
            return;
        }
        int frames;
        try (Animation longer = Animation.open(stretched);
                Animation shorter = Animation.open(file)) {
            frames = longer.timeline().frameCount() - shorter.timeline().frameCount();
        }
        double[] seconds = Bench.race(5, List.of(Bench.ffmpeg(stretched), Bench.ffmpeg(file)));
        double peer = frames / (seconds[0] - seconds[1]);
        Optional<String> baseline = Bench.baseline();
        // Three turns each, since the machine's speed can change between one run and the next.
        double[] rates = new double[baseline.isPresent() ? 3 : 1];
        double[] ratios = new double[rates.length];
        for (int turn = 0; turn < rates.length; turn++) {
            rates[turn] = rate("target/jiffy.jar", stretched);
            ratios[turn] = baseline.isPresent() ? rates[turn] / rate(baseline.get(), stretched) : 0;
        }
        double own = Bench.percentile(rates, 50);
        String versus = baseline.isPresent() ? Wording.decimal(Bench.percentile(ratios, 50), 2) : "";
        Bench.row("%s | %,.0f | %,.0f | %.2f | %s", name, own, peer, own / peer, versus);
    }

    private static double rate(String jar, Path file) throws RunnerException {
        // JMH starts its JVM with this class path, so the jar that comes first is the one that is measured.
        System.setProperty("java.class.path", jar + File.pathSeparator + CLASS_PATH);
        return new Runner(new OptionsBuilder()
                        .include(DecodeBenchmark.class.getName())
                        .param("file", file.toString())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }
}
