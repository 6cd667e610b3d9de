package jiffy.packaging;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jiffy.fixture.Processes;

/** What the builds of all installers share. */
final class Build {
    static final Path TARGET = Path.of("target").toAbsolutePath();
    static final Path WORK = TARGET.resolve("installer");
    static final Path JAR = TARGET.resolve("jiffy.jar");
    static final Path NOTICES = Path.of("src/packaging/THIRD-PARTY-NOTICES.txt");

    /**
     * docs/performance.md says what each gains. Java's own messages are off because they go to standard output, where
     * one about a stale archive would break {@code --json}.
     */
    static final String JAVA_OPTIONS =
            "-Xlog:disable -XX:-UsePerfData --enable-native-access=ALL-UNNAMED -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0";

    /** Java does not start if two collectors are asked for, so the Linux launcher leaves this out where it must. */
    static final String COLLECTOR = "-XX:+UseSerialGC";

    static final String WINDOW_OPTIONS = "-XX:CompileThresholdScaling=5";

    static final String COMMAND_OPTIONS = "-Xmn16m";

    private Build() {}

    /** Runs a program, and returns what it printed. */
    static String run(Object... words) throws IOException {
        return runIn(Path.of("").toAbsolutePath(), words);
    }

    /** A list among the words counts as its elements. */
    static String runIn(Path folder, Object... words) throws IOException {
        ProcessBuilder process = Processes.command(
                List.of(),
                Stream.of(words)
                        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                        .toArray());
        process.directory(folder.toFile())
                .environment()
                .put("XDG_CONFIG_HOME", WORK.resolve("config").toString());
        Processes.Result result = Processes.run(process);
        if (result.status() != 0) {
            throw new IOException(
                    "failed: " + String.join(" ", process.command()) + "\n" + result.text() + result.err());
        }
        return result.text().strip();
    }

    /** Packs {@link WarmUp} as a jar, since Java archives no class that comes from a folder. */
    static Path warmUpJar(Jdk jdk, Path folder) throws IOException {
        Path jar = folder.resolve("warm-up.jar");
        run(
                jdk.tool("jar"),
                "--create",
                "--file",
                jar,
                "-C",
                TARGET.resolve("test-classes"),
                "jiffy/packaging/WarmUp.class");
        return jar;
    }

    /** Runs the player once with some options, so that Java learns what starting it takes. */
    static void warmUp(Path runtime, String classPath, List<String> options, Object... arguments) throws IOException {
        boolean virtual = GraphicsEnvironment.isHeadless() && Files.isExecutable(Path.of("/usr/bin/xvfb-run"));
        if (GraphicsEnvironment.isHeadless() && !virtual) {
            System.out.println("There is no display and no xvfb-run, so the installed window will open more slowly.");
        }
        run(
                virtual ? List.of("xvfb-run", "--auto-servernum") : List.of(),
                runtime.resolve("bin/java"),
                List.of(JAVA_OPTIONS.split(" ")),
                COLLECTOR,
                options,
                "-cp",
                classPath,
                WarmUp.class.getName(),
                List.of(arguments));
    }
}
