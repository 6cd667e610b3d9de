package jiffy.packaging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jiffy.io.Platform;

/** A JDK whose runtime is to be bundled. */
record Jdk(Path home) {
    /** The newest of the JDK that runs this build and those installed beside it. */
    static Jdk newest() throws IOException {
        Path own = Path.of(System.getProperty("java.home"));
        try (Stream<Path> siblings = Files.list(own.getParent())) {
            return Stream.concat(Stream.of(own), siblings)
                    .map(Jdk::new)
                    .filter(jdk -> Files.isExecutable(jdk.tool("jlink")) && Files.exists(jdk.home.resolve("release")))
                    .max(Comparator.comparingInt(Jdk::feature))
                    .orElse(new Jdk(own));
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
        Build.run(
                tool("jlink"),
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
