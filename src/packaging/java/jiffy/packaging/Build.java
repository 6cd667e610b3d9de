package jiffy.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.fixture.Processes;
import jiffy.io.Platform;

/** What the builds of all installers share. */
final class Build {
    static final Path TARGET = Path.of("target").toAbsolutePath();
    static final Path WORK = TARGET.resolve("installer");
    /** The application's jar after {@link ClassLifter}. */
    static final Path JAR = WORK.resolve("jiffy.jar");

    static final Path ICONS = Path.of("assets/installer").toAbsolutePath();
    static final Path NOTICES = Path.of("src/packaging/THIRD-PARTY-NOTICES.txt");

    /**
     * docs/performance.md gives the reason for each. Java's own messages are off because they go to standard output, where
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
        ProcessBuilder process =
                Processes.command(List.of(), flattened(Stream.of(words)).toArray());
        process.directory(folder.toFile())
                .environment()
                .put("XDG_CONFIG_HOME", WORK.resolve("config").toString());
        // To a file, since Wine's services would keep a pipe open long after the program has ended.
        Path out = WORK.resolve("output.txt");
        Path err = WORK.resolve("errors.txt");
        Process running =
                process.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        running.getOutputStream().close();
        int status = running.onExit().join().exitValue();
        String printed = new String(Files.readAllBytes(out), UTF_8);
        if (status != 0) {
            throw new IOException("failed: " + String.join(" ", process.command()) + "\n" + printed
                    + new String(Files.readAllBytes(err), UTF_8));
        }
        return printed.strip();
    }

    private static Stream<?> flattened(Stream<?> words) {
        return words.flatMap(word -> word instanceof List<?> list ? flattened(list.stream()) : Stream.of(word));
    }

    /** A program on the PATH, or in one of some other folders. */
    static Optional<Path> find(String program, String... folders) {
        String name = Platform.current() == Platform.WINDOWS ? program + ".exe" : program;
        return Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of(folders))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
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
    static void warmUp(List<?> java, String classPath, List<String> options, Object... arguments) throws IOException {
        boolean virtual = GraphicsEnvironment.isHeadless() && Files.isExecutable(Path.of("/usr/bin/xvfb-run"));
        if (GraphicsEnvironment.isHeadless() && !virtual) {
            System.out.println("There is no display and no xvfb-run, so the installed window will open more slowly.");
        }
        run(
                virtual ? List.of("xvfb-run", "--auto-servernum") : List.of(),
                java,
                List.of(JAVA_OPTIONS.split(" ")),
                COLLECTOR,
                options,
                "-cp",
                classPath,
                WarmUp.class.getName(),
                List.of(arguments));
    }
}
