package jiffy.packaging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * What the Windows and macOS builds give jpackage: the jar, and a runtime with an archive of the JDK's classes that Jiffy
 * uses. Jiffy's own classes cannot be in it, since such an archive is valid only at one path.
 */
final class AppImage {
    static final Path CLASS_LIST = Build.WORK.resolve("classes.txt");
    static final Path INPUT = Build.WORK.resolve("app");

    private AppImage() {}

    /**
     * Prepares both, and returns jpackage's options for them.
     *
     * @param java the command that starts the runtime
     * @param pathSeparator that runtime's
     */
    static List<Object> prepare(Path runtime, List<?> java, String pathSeparator, String version) throws IOException {
        Files.copy(Build.JAR, Files.createDirectory(INPUT).resolve("jiffy.jar"));
        Files.copy(Build.NOTICES, INPUT.resolve(Build.NOTICES.getFileName()));
        String classPath = Build.JAR + pathSeparator + Build.warmUpJar(Jdk.running(), Build.WORK);
        Build.warmUp(java, classPath, List.of("-XX:DumpLoadedClassList=" + CLASS_LIST), Build.WORK);
        Build.run(java, "-Xshare:dump", "-Xlog:disable", "-XX:SharedClassListFile=" + CLASS_LIST);
        return List.of(
                "--name",
                "Jiffy",
                "--app-version",
                version,
                "--vendor",
                "Jiffy",
                "--description",
                "Jiffy",
                "--input",
                INPUT,
                "--main-jar",
                "jiffy.jar",
                "--runtime-image",
                runtime,
                "--java-options",
                Build.JAVA_OPTIONS + " " + Build.COLLECTOR + " " + Build.WINDOW_OPTIONS);
    }

    /** Writes one of the properties files by which jpackage takes a launcher or a file type. */
    static Path properties(String name, Map<String, String> values) throws IOException {
        Properties properties = new Properties();
        properties.putAll(values);
        Path file = Build.WORK.resolve(name + ".properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            properties.store(out, null);
        }
        return file;
    }
}
