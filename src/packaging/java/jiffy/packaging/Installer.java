package jiffy.packaging;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import jiffy.desktop.Platform;
import jiffy.fixture.WorkFolders;
import jiffy.location.Folders;

/** Builds this platform's installer from {@code target/jiffy.jar}: a trimmed runtime, a class list, then jpackage. */
public final class Installer {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path WORK = TARGET.resolve("installer");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path APP = WORK.resolve("app");
    private static final Path CLASS_LIST = APP.resolve("classes.txt");
    private static final Path ICONS = Path.of("assets/installer").toAbsolutePath();
    private static final Path LINUX = Path.of("src/packaging/linux");

    /** Each is measured to shorten start-up; docs/performance.md says what they do. */
    private static final String JAVA_OPTIONS =
            "-XX:+UseSerialGC -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0";

    private static final String WINDOW_OPTIONS = "-XX:CompileThresholdScaling=5";

    private Installer() {}

    /** Takes the version. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        WorkFolders.recreate(WORK);
        Files.copy(TARGET.resolve("jiffy.jar"), Files.createDirectory(APP).resolve("jiffy.jar"));
        run(List.of(
                tool("jlink"),
                "--add-modules",
                "java.desktop,java.logging,jdk.accessibility",
                "--no-header-files",
                "--no-man-pages",
                "--strip-java-debug-attributes",
                "--output",
                RUNTIME.toString()));
        recordClasses();
        List<String> command = new ArrayList<>(List.of(
                tool("jpackage"),
                "--app-version",
                arguments[0],
                "--vendor",
                "Jiffy",
                "--description",
                "Player for Autodesk Animator FLIC animations",
                "--input",
                APP.toString(),
                "--main-jar",
                "jiffy.jar",
                "--runtime-image",
                RUNTIME.toString(),
                "--java-options",
                JAVA_OPTIONS + " " + WINDOW_OPTIONS,
                "--dest",
                TARGET.toString()));
        command.addAll(
                switch (Platform.current()) {
                    case LINUX -> forDebian();
                    case WINDOWS ->
                        forDesktop(
                                "msi",
                                "jiffy.ico",
                                "--win-menu",
                                "--win-dir-chooser",
                                "--win-upgrade-uuid",
                                "6f1d3c0e-7a70-4af1-9b12-0c5e70af1170");
                    case MAC -> forDesktop("dmg", "jiffy.icns", "--mac-package-identifier", "jiffy.player");
                });
        run(command);
        System.out.println("The installer is in " + TARGET);
    }

    /** Runs the player once, to learn which classes starting it loads. */
    private static void recordClasses() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        if (GraphicsEnvironment.isHeadless() && Files.isExecutable(Path.of("/usr/bin/xvfb-run"))) {
            command.addAll(List.of("xvfb-run", "--auto-servernum"));
        } else if (GraphicsEnvironment.isHeadless()) {
            System.out.println("There is no display and no xvfb-run, so the installed window will open more slowly.");
        }
        String classPath = APP.resolve("jiffy.jar") + File.pathSeparator + TARGET.resolve("test-classes");
        command.addAll(
                List.of(java(), "-XX:DumpLoadedClassList=" + CLASS_LIST, "-cp", classPath, WarmUp.class.getName()));
        run(command);
    }

    private static List<String> forDebian() throws IOException {
        Path resources = Path.of("src/main/resources/jiffy/desktop");
        Files.writeString(
                APP.resolve("jiffy"),
                Files.readString(LINUX.resolve("jiffy"))
                        .replace("JAVA_OPTIONS", JAVA_OPTIONS)
                        .replace("WINDOW_OPTIONS", WINDOW_OPTIONS));
        Files.writeString(
                APP.resolve("jiffy.desktop"),
                Files.readString(resources.resolve("jiffy.desktop"))
                        .replace("APPLICATION_LAUNCHER", "/usr/bin/jiffy")
                        .replace("APPLICATION_ICON", "/opt/jiffy/lib/jiffy.png"));
        Files.copy(resources.resolve("jiffy-mime.xml"), APP.resolve("jiffy-mime.xml"));
        return List.of(
                "--type",
                "deb",
                "--name",
                "jiffy",
                "--icon",
                ICONS.resolve("jiffy.png").toString(),
                "--resource-dir",
                LINUX.toString(),
                "--linux-app-category",
                "video",
                "--linux-deb-maintainer",
                "jiffy@localhost",
                "--linux-package-deps",
                "fontconfig, fonts-dejavu-core, shared-mime-info, desktop-file-utils");
    }

    /** Windows and macOS run no script on installing, so they get an archive of the runtime's own classes only. */
    private static List<String> forDesktop(String type, String icon, String... own)
            throws IOException, InterruptedException {
        run(List.of(java(), "-Xshare:dump", "-Xlog:disable", "-XX:SharedClassListFile=" + CLASS_LIST));
        List<String> options = new ArrayList<>(List.of(
                "--type", type, "--name", "Jiffy", "--icon", ICONS.resolve(icon).toString()));
        for (String extension : Folders.FLIC_EXTENSIONS) {
            Properties association = new Properties();
            association.setProperty("extension", extension);
            association.setProperty("mime-type", "video/x-flic");
            association.setProperty("description", "FLIC animation");
            association.setProperty("icon", ICONS.resolve(icon).toString());
            Path file = WORK.resolve(extension + ".properties");
            try (OutputStream out = Files.newOutputStream(file)) {
                association.store(out, null);
            }
            options.addAll(List.of("--file-associations", file.toString()));
        }
        options.addAll(List.of(own));
        return options;
    }

    private static String java() {
        return RUNTIME.resolve("bin/java").toString();
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command).inheritIO();
        process.environment().put("XDG_CONFIG_HOME", WORK.resolve("config").toString());
        if (process.start().waitFor() != 0) {
            throw new IOException("failed: " + String.join(" ", command));
        }
    }
}
