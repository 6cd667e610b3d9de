package jiffy.packaging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jiffy.io.Platform;

/** A JDK whose runtime is to be bundled. */
record Jdk(Path home) {
    static Jdk running() {
        return new Jdk(Path.of(System.getProperty("java.home")));
    }

    /** The newest of the JDK that runs this build and those installed beside it. */
    static Jdk newest() throws IOException {
        return installed().stream().max(Comparator.comparingInt(Jdk::feature)).orElse(running());
    }

    /** One of those that is of a release, such as 17. */
    static Jdk ofFeature(int feature) throws IOException {
        return installed().stream()
                .filter(jdk -> jdk.feature() == feature)
                .findFirst()
                .orElseThrow(() -> new IOException("A JDK " + feature
                        + " for this system is missing. Only its jlink can link the Windows JDK " + feature + "."));
    }

    private static List<Jdk> installed() throws IOException {
        try (Stream<Path> siblings = Files.list(running().home.getParent())) {
            return Stream.concat(Stream.of(running().home), siblings)
                    .map(Jdk::new)
                    .filter(jdk -> Files.isExecutable(jdk.tool("jlink")) && Files.exists(jdk.home.resolve("release")))
                    .toList();
        }
    }

    Path tool(String name) {
        return home.resolve("bin").resolve(Platform.current() == Platform.WINDOWS ? name + ".exe" : name);
    }

    /** The release, such as 17. */
    int feature() {
        try {
            Matcher version =
                    Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(home.resolve("release")));
            return version.find() ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Makes a runtime of only the modules that Jiffy needs. */
    Path link(Path runtime) throws IOException {
        return linkWith(this, runtime);
    }

    /** The same by another JDK's jlink, for a JDK whose own does not run on this system. */
    Path linkWith(Jdk linker, Path runtime) throws IOException {
        Build.run(
                linker.tool("jlink"),
                linker.equals(this) ? List.of() : List.of("--module-path", home.resolve("jmods")),
                "--add-modules",
                "java.desktop,java.logging,jdk.accessibility",
                "--no-header-files",
                "--no-man-pages",
                "--strip-java-debug-attributes",
                "--output",
                runtime);
        return runtime;
    }
}
