package jiffy.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jiffy.io.Platform;

/** The Windows setup and portable ZIP. On any other system, the Windows JDK's programs run through Wine. */
record WindowsPackage(Jdk jdk, String version) {
    private static final Path IMAGE = Build.WORK.resolve("image/Jiffy");
    private static final Path ICON = Build.ICONS.resolve("jiffy.ico");
    private static final boolean NEEDS_WINE = Platform.current() != Platform.WINDOWS;

    /** A prefix of the build's own, which asks for neither Mono nor Gecko and adds nothing to the desktop's menus. */
    private static final List<String> WINE_SETTINGS = List.of(
            "env",
            "WINEPREFIX=" + Build.WORK.resolve("wine"),
            "WINEDEBUG=-all",
            "WINEDLLOVERRIDES=mscoree,mshtml=;winemenubuilder.exe=d");

    void build() throws IOException {
        if (!Files.exists(jdk.home().resolve("bin/jpackage.exe"))
                || !Files.isDirectory(jdk.home().resolve("jmods"))) {
            throw new IOException(
                    jdk.home()
                            + " is no Windows JDK: it must hold bin/jpackage.exe and jmods. docs/installing.md says where to get one.");
        }
        Path nsis = Build.find("makensis", "C:\\Program Files (x86)\\NSIS")
                .orElseThrow(() -> new IOException(
                        "NSIS is missing; install it with 'apt install nsis' or 'winget install NSIS.NSIS'."));
        if (NEEDS_WINE && Build.find("wine").isEmpty()) {
            throw new IOException("Wine is missing; install it with 'apt install wine wine64'.");
        }
        Path runtime = jdk.linkWith(NEEDS_WINE ? Jdk.ofFeature(jdk.feature()) : jdk, Build.WORK.resolve("runtime"));
        try {
            buildImage(runtime);
        } finally {
            if (NEEDS_WINE) {
                Build.run(WINE_SETTINGS, "wineserver", "-w");
            }
        }
        Path zip = Build.TARGET.resolve("Jiffy-" + version + "-windows.zip");
        Files.deleteIfExists(zip);
        Build.run(
                Jdk.running().tool("jar"),
                "--create",
                "--no-manifest",
                "--file",
                zip,
                "-C",
                IMAGE.getParent(),
                "Jiffy");
        Build.run(
                nsis,
                "-V2",
                "-WX",
                "-DVERSION=" + version,
                "-DIMAGE=" + IMAGE,
                "-DICON=" + ICON,
                "-DREMOVALS=" + writeRemovals(),
                "-DSETUP=" + Build.TARGET.resolve("Jiffy-" + version + "-setup.exe"),
                Path.of("src/packaging/windows/setup.nsi"));
    }

    private void buildImage(Path runtime) throws IOException {
        List<Object> options = AppImage.prepare(runtime, program(runtime.resolve("bin/java.exe")), ";", version);
        Files.copy(AppImage.CLASS_LIST, AppImage.INPUT.resolve("classes.txt"));
        // A windowed program has no standard output, so the commands get a launcher of their own.
        Path console = AppImage.properties(
                "console",
                Map.of(
                        "win-console",
                        "true",
                        "java-options",
                        Build.JAVA_OPTIONS + " " + Build.COLLECTOR + " " + Build.COMMAND_OPTIONS));
        Build.run(
                program(jdk.home().resolve("bin/jpackage.exe")),
                options,
                "--type",
                "app-image",
                "--icon",
                ICON,
                "--add-launcher",
                "jiffy-cli=" + console,
                "--dest",
                IMAGE.getParent());
        LauncherManifest.askForUtf8(IMAGE.resolve("Jiffy.exe"));
        LauncherManifest.askForUtf8(IMAGE.resolve("jiffy-cli.exe"));
        Path notices = Build.NOTICES.getFileName();
        Files.move(IMAGE.resolve("app").resolve(notices), IMAGE.resolve(notices));
    }

    private static List<Object> program(Path exe) {
        return NEEDS_WINE ? List.of(WINE_SETTINGS, "wine", exe) : List.of(exe);
    }

    /** Names each file for the uninstaller, which must not take along what a user has put among them. */
    private static Path writeRemovals() throws IOException {
        try (Stream<Path> all = Files.walk(IMAGE)) {
            List<String> lines = all.skip(1)
                    .sorted(Comparator.reverseOrder())
                    .map(path -> (Files.isDirectory(path) ? "RMDir" : "Delete") + " \"$INSTDIR\\"
                            + IMAGE.relativize(path).toString().replace('/', '\\') + '"')
                    .toList();
            return Files.write(Build.WORK.resolve("removals.nsh"), lines);
        }
    }
}
