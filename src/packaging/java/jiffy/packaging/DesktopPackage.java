package jiffy.packaging;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import jiffy.files.location.Recognition;
import jiffy.io.Platform;

/**
 * The Windows or macOS installer, by jpackage. Neither runs a script on installing, so they get an archive of the
 * runtime's own classes only.
 */
record DesktopPackage(Jdk jdk, String version) {
    private static final Path ICONS = Path.of("assets/installer").toAbsolutePath();

    void build() throws IOException {
        Path app = Files.createDirectory(Build.WORK.resolve("app"));
        Files.copy(Build.JAR, app.resolve("jiffy.jar"));
        Files.copy(Build.NOTICES, app.resolve(Build.NOTICES.getFileName()));
        Path runtime = jdk.link(Build.WORK.resolve("runtime"));
        Path classes = Build.WORK.resolve("classes.txt");
        Build.warmUp(
                runtime,
                Build.JAR + File.pathSeparator + Build.warmUpJar(jdk, Build.WORK),
                List.of("-XX:DumpLoadedClassList=" + classes),
                Build.WORK);
        Build.run(runtime.resolve("bin/java"), "-Xshare:dump", "-Xlog:disable", "-XX:SharedClassListFile=" + classes);

        boolean windows = Platform.current() == Platform.WINDOWS;
        Path icon = ICONS.resolve(windows ? "jiffy.ico" : "jiffy.icns");
        Build.run(
                jdk.tool("jpackage"),
                "--name",
                "Jiffy",
                "--app-version",
                version,
                "--vendor",
                "Jiffy",
                "--description",
                "Player for Autodesk Animator FLIC animations",
                "--input",
                app,
                "--main-jar",
                "jiffy.jar",
                "--runtime-image",
                runtime,
                "--java-options",
                Build.JAVA_OPTIONS + " " + Build.COLLECTOR + " " + Build.WINDOW_OPTIONS,
                "--icon",
                icon,
                "--dest",
                Build.TARGET,
                associations(icon),
                windows ? forWindows() : List.of("--type", "dmg", "--mac-package-identifier", "jiffy.player"));
    }

    /** A windowed program has no standard output, so the commands get a launcher of their own. */
    private static List<Object> forWindows() throws IOException {
        Path console = properties(
                "console",
                Map.of(
                        "win-console",
                        "true",
                        "win-menu",
                        "false",
                        "win-shortcut",
                        "false",
                        "java-options",
                        Build.JAVA_OPTIONS + " " + Build.COLLECTOR));
        return List.of(
                "--type",
                "msi",
                "--win-menu",
                "--win-dir-chooser",
                "--win-upgrade-uuid",
                "6f1d3c0e-7a70-4af1-9b12-0c5e70af1170",
                "--add-launcher",
                "jiffy-cli=" + console);
    }

    private static List<Object> associations(Path icon) throws IOException {
        List<Object> options = new ArrayList<>();
        for (String extension : Recognition.FLIC_EXTENSIONS) {
            options.add("--file-associations");
            options.add(properties(
                    extension,
                    Map.of(
                            "extension",
                            extension,
                            "mime-type",
                            "video/x-flic",
                            "description",
                            "FLIC animation",
                            "icon",
                            icon.toString())));
        }
        return options;
    }

    private static Path properties(String name, Map<String, String> values) throws IOException {
        Properties properties = new Properties();
        properties.putAll(values);
        Path file = Build.WORK.resolve(name + ".properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            properties.store(out, null);
        }
        return file;
    }
}
