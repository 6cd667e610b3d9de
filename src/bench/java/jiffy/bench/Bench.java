package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.engine.Animation;
import jiffy.files.disk.DiskFolder;
import jiffy.fixture.Processes;
import jiffy.fixture.WorkFolders;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.Kind;

/** What the sections share: the files, the programs under test, and the way results are printed. */
record Bench(Path folder) {
    static final Path WORK = Path.of("target/bench").toAbsolutePath();

    static final List<String> FFPLAY = List.of("ffplay", "-v", "error", "-an", "-loop", "0");
    private static final Path INSTALLED = Path.of("/usr/bin/jiffy");

    /** The whole animations in the folder, at any depth. */
    List<Path> animations(int minFrames) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path file : DiskFolder.entries(folder)) {
            if (Files.isDirectory(file)) {
                found.addAll(new Bench(file).animations(minFrames));
                continue;
            }
            try (Animation animation = Animation.open(file)) {
                Document document = animation.document();
                if (document.kind() == Kind.ANIMATION
                        && document.frameCount() >= minFrames
                        && !document.problems().isDamaged()) {
                    found.add(file);
                }
            } catch (RefusedFileException notOurs) {
                // Folders hold other things too.
            }
        }
        return found;
    }

    static Path scratch(String name) throws IOException {
        return Files.createDirectories(WORK).resolve(name);
    }

    /** The command that runs the built jar. */
    static List<String> jar(String... javaOptions) {
        List<String> command = new ArrayList<>(List.of(Processes.jiffy().get(0)));
        command.addAll(List.of(javaOptions));
        command.addAll(List.of("-jar", "target/jiffy.jar"));
        return command;
    }

    /** The command for each build to measure: the installed one if there is one, the jar, and any baseline. */
    static Map<String, List<String>> jiffies() {
        Map<String, List<String>> commands = new LinkedHashMap<>();
        if (Files.isExecutable(INSTALLED)) {
            commands.put("installed", List.of(INSTALLED.toString()));
        }
        commands.put("jar", jar());
        for (String old : baselines()) {
            commands.put(old, List.of(Processes.jiffy().get(0), "-jar", old));
        }
        return commands;
    }

    /** The jars of other builds, which then take turns with this one. */
    static List<String> baselines() {
        return Stream.of(System.getProperty("bench.baseline", "").split(","))
                .filter(jar -> !jar.isEmpty())
                .toList();
    }

    /** The first of those, for the sections that compare with only one. */
    static Optional<String> baseline() {
        return baselines().stream().findFirst();
    }

    /** A process that prints nowhere, and starts from fresh settings. */
    static ProcessBuilder quiet(List<String> start, Object... arguments) throws IOException {
        ProcessBuilder process = Processes.command(start, arguments)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        process.environment()
                .put("XDG_CONFIG_HOME", WorkFolders.recreate(scratch("config")).toString());
        return process;
    }

    static ProcessBuilder ffmpeg(Path file) throws IOException {
        return quiet(List.of("ffmpeg", "-v", "error", "-nostdin", "-i"), file, "-f", "null", "-");
    }

    /** Each command's median time in seconds. They take turns, so that a busy spell slows all alike. */
    static double[] race(int rounds, List<ProcessBuilder> commands) throws IOException, InterruptedException {
        double[][] seconds = new double[commands.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < commands.size(); i++) {
                long start = System.nanoTime();
                if (commands.get(i).start().waitFor() != 0) {
                    throw new IOException("failed: " + commands.get(i).command());
                }
                seconds[i][round] = (System.nanoTime() - start) / 1e9;
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(times -> percentile(times, 50))
                .toArray();
    }

    static double percentile(double[] values, double percent) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted[Math.max(0, (int) Math.ceil(sorted.length * percent / 100) - 1)];
    }

    static void heading(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |\n" + "|---".repeat(cells.length) + "|");
    }

    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
