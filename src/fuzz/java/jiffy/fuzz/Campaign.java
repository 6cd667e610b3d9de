package jiffy.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import jiffy.fixture.Archives;
import jiffy.fixture.Processes;
import jiffy.fixture.Samples;

/** Runs Jazzer on each family of readers in turn, seeded from the tests' samples, and fails on the first finding. */
public final class Campaign {
    private static final String DISC = "containers-disc";

    /** These pass over every byte of a disc, which takes far longer under the fuzzer's hooks. Other families cover them. */
    private static final String SCANNERS =
            "jiffy.files.archive.ZipContainer:jiffy.files.archive.MagicScanner:jiffy.io.bytes.LittleEndian:jiffy.fixture.**";

    /** Each starts from its own seeds, so that the large FLIC corpus does not starve the small formats. */
    private static final Map<String, Predicate<String>> FAMILIES = new TreeMap<>(Map.of(
            "autodesk",
            name -> name.matches("plain.*|stamped.cel"),
            "dialects",
            name -> name.matches(".*\\.(dat|vid|fl[htbx])|unit.flc"),
            "egi",
            name -> name.matches("(segments|masked|sound|overlays).flc"),
            "egi-compression",
            name -> name.matches("(huffman|sorted|shifted).flc"),
            "containers",
            name -> name.matches(".*\\.(zip|gz|exe|bin)"),
            DISC,
            name -> name.endsWith(".iso"),
            "containers-video",
            name -> name.matches(".*\\.(avi|mov)"),
            "containers-text",
            name -> name.matches(".*\\.(gpl|pal|ini|cue)"),
            "companions",
            name -> name.matches(".*\\.(pic|msk|col|ply|twe|opt)")));

    private Campaign() {}

    private static Map<String, byte[]> seeds() {
        Map<String, byte[]> seeds = new TreeMap<>(Samples.all());
        seeds.putAll(Archives.all());
        Map.of(
                        "a.gpl",
                        "GIMP Palette\nName: a\n# b\n1 2 3 c\n",
                        "a.pal",
                        "JASC-PAL\n0100\n1\n1 2 3\n",
                        "b.pal",
                        "RIFF\0\0\0\0PAL data\10\0\0\0\0\3\1\0abcd",
                        "a.cue",
                        "FILE \"a.bin\" BINARY\n TRACK 01 MODE1/2352\n",
                        "a.ini",
                        "[Animations]\nRUN=a\n")
                .forEach((name, text) -> seeds.put(name, text.getBytes(ISO_8859_1)));
        seeds.replaceAll((name, bytes) -> FAMILIES.get(DISC).test(name)
                ? Arrays.copyOfRange(bytes, SearchDisc.SYSTEM_AREA_BYTES, bytes.length)
                : bytes);
        return seeds;
    }

    private static Class<?> targetOf(String family) {
        if (family.equals(DISC)) {
            return SearchDisc.class;
        }
        return family.startsWith("containers") ? SearchEverything.class : ReadEverything.class;
    }

    /** Takes the minutes to spend in all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        long secondsEach = Math.round(60 * Double.parseDouble(arguments[0]) / FAMILIES.size());
        for (Map.Entry<String, Predicate<String>> family : FAMILIES.entrySet()) {
            Path corpus = Files.createDirectories(Path.of("target/fuzz", family.getKey()));
            for (Map.Entry<String, byte[]> sample : seeds().entrySet()) {
                if (family.getValue().test(sample.getKey())) {
                    Files.write(corpus.resolve(sample.getKey()), sample.getValue());
                }
            }
            Path log = Path.of(corpus + ".log");
            List<String> jazzer = List.of(
                    Processes.jiffy().get(0),
                    "-Xmx256m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "com.code_intelligence.jazzer.Jazzer",
                    "--target_class=" + targetOf(family.getKey()).getName(),
                    "--instrumentation_includes=jiffy.**",
                    "--instrumentation_excludes=" + (family.getKey().equals(DISC) ? SCANNERS : "jiffy.fixture.**"),
                    "--reproducer_path=target/fuzz",
                    "-artifact_prefix=target/fuzz/",
                    "-max_len=16384",
                    "-timeout=10",
                    "-max_total_time=" + secondsEach);
            int status = Processes.command(jazzer, corpus)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start()
                    .waitFor();
            List<String> lines = Files.readAllLines(log, ISO_8859_1);
            System.out.println(family.getKey() + ": "
                    + (status == 0 ? lines.get(lines.size() - 1) : "a fault was found; see " + log));
            if (status != 0) {
                System.exit(1);
            }
        }
    }
}
