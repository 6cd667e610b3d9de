package jiffy.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.cli.Subcommand;

/**
 * The Debian package, laid out here and packed by dpkg-deb. jpackage's would lie in /opt, which a sandboxed thumbnailer
 * cannot see.
 */
record DebianPackage(Jdk jdk, String version) {
    private static final Path LINUX = Path.of("src/packaging/linux");
    private static final Path DESKTOP = Path.of("src/main/resources/jiffy/desktop");
    private static final Path ROOT = Build.WORK.resolve("debian/jiffy");
    private static final Path HOME = ROOT.resolve("usr/lib/jiffy");
    private static final String CLASS_ARCHIVE = "-XX:SharedArchiveFile=$home/jiffy.jsa";
    private static final int FIRST_WITH_AOT_CACHE = 25;

    void build() throws IOException {
        Path runtime = jdk.link(Files.createDirectories(HOME).resolve("runtime"));
        // Jiffy does not use it, and in Debian's JDK it needs libraries that Ubuntu does not have.
        Files.delete(runtime.resolve("lib/libsplashscreen.so"));
        Files.delete(runtime.resolve("bin/keytool"));
        Build.run("strip", "--strip-unneeded", binariesOf(runtime));
        String windowArchive = archiveClasses(runtime);
        writeScript(
                "usr/bin/jiffy",
                read(LINUX, "jiffy")
                        .replace("COMMON_OPTIONS", Build.JAVA_OPTIONS)
                        .replace(
                                "COMMAND_WORDS",
                                Stream.of(Subcommand.values())
                                        .map(Subcommand::word)
                                        .collect(Collectors.joining(" | ")))
                        .replace("DEFAULT_COLLECTOR", Build.COLLECTOR)
                        .replace("WINDOW_OPTIONS", Build.WINDOW_OPTIONS + " " + windowArchive)
                        .replace("COMMAND_OPTIONS", Build.COMMAND_OPTIONS + " " + CLASS_ARCHIVE));
        writeScript("DEBIAN/postinst", read(LINUX, "postinst"));
        writeScript("DEBIAN/prerm", read(LINUX, "prerm"));
        write(
                "usr/share/applications/jiffy.desktop",
                read(DESKTOP, "jiffy.desktop")
                        .replace("APPLICATION_LAUNCHER", "/usr/bin/jiffy")
                        .replace("APPLICATION_ICON", "jiffy"));
        write("usr/share/mime/packages/jiffy.xml", read(DESKTOP, "jiffy-mime.xml"));
        write("usr/share/icons/hicolor/scalable/apps/jiffy.svg", read(Path.of("assets/icons"), "jiffy.svg"));
        write("usr/share/thumbnailers/jiffy.thumbnailer", read(LINUX, "jiffy.thumbnailer"));
        write("usr/share/bash-completion/completions/jiffy", Manual.completion());
        Manual.writePages(Files.createDirectories(ROOT.resolve("usr/share/man/man1")), version);
        write("usr/share/lintian/overrides/jiffy", read(LINUX, "lintian-overrides"));
        writeDocuments();
        writeControl(runtime);
        Build.run("chmod", "-R", "u+w,go-w,a+rX", ROOT);
        Build.run("dpkg-deb", "--root-owner-group", "-Zxz", "-z1", "--build", ROOT, Build.TARGET);
    }

    /**
     * Lists the classes for the archive that postinst makes. A newer JDK also gives the window an ahead-of-time cache,
     * which would slow the commands, since it loads all its classes at once.
     *
     * @return the window's options for using one or the other
     */
    private String archiveClasses(Path runtime) throws IOException {
        List<Path> jars = List.of(Files.copy(Build.JAR, HOME.resolve("jiffy.jar")), Build.warmUpJar(jdk, HOME));
        for (Path jar : jars) {
            // A class archive is valid only for jars with the same modification times, and a Debian package keeps only
            // whole seconds.
            Files.setLastModifiedTime(jar, FileTime.from(Instant.now().getEpochSecond(), TimeUnit.SECONDS));
        }
        List<Path> java = List.of(runtime.resolve("bin/java"));
        String classPath = jars.get(0) + ":" + jars.get(1);
        Build.warmUp(java, classPath, List.of("-XX:DumpLoadedClassList=" + HOME.resolve("classes.txt")), Build.WORK);
        if (jdk.feature() < FIRST_WITH_AOT_CACHE) {
            return CLASS_ARCHIVE;
        }
        Path recording = Build.WORK.resolve("jiffy.aotconf");
        Build.warmUp(java, classPath, List.of("-XX:AOTMode=record", "-XX:AOTConfiguration=" + recording));
        // Cached machine code would be for the processor that built the package.
        Build.run(
                runtime.resolve("bin/java"),
                List.of(Build.JAVA_OPTIONS.split(" ")),
                Build.COLLECTOR,
                "-XX:-AOTAdapterCaching",
                "-XX:AOTMode=create",
                "-XX:AOTConfiguration=" + recording,
                "-XX:AOTCache=" + HOME.resolve("jiffy.aot"),
                "-cp",
                classPath);
        return "-XX:AOTCache=$home/jiffy.aot -XX:-AOTReplayTraining";
    }

    private void writeDocuments() throws IOException {
        String notices = Files.readString(Build.NOTICES);
        // Debian's policy is to point to the system's copy of a common licence.
        write(
                "usr/share/doc/jiffy/copyright",
                read(LINUX, "copyright")
                        + notices.replaceFirst(
                                "(?s)\\s+Apache License\\s+Version 2.0.*",
                                "\n\nThe Apache licence is in /usr/share/common-licenses/Apache-2.0.\n"));
        String date = DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US)
                .format(ZonedDateTime.now(ZoneOffset.UTC));
        Build.run(
                "gzip",
                "-9n",
                write(
                        "usr/share/doc/jiffy/changelog.Debian",
                        "jiffy (" + version + "-1) unstable; urgency=medium\n\n  * Jiffy " + version + ".\n\n -- "
                                + maintainer() + "  " + date + "\n"));
    }

    private void writeControl(Path runtime) throws IOException {
        // dpkg-shlibdeps wants to be run in a source package.
        Files.writeString(ROOT.resolveSibling("control"), "Source: jiffy\n\nPackage: jiffy\nArchitecture: any\n");

        String libraries = Build.runIn(
                Build.WORK,
                "dpkg-shlibdeps",
                "-O",
                "--ignore-missing-info",
                // Ubuntu has no such package, so it is only recommended. Without it, make refuses JPEG pictures.
                "-xlibjpeg62-turbo",
                "-l" + runtime.resolve("lib"),
                "-l" + runtime.resolve("lib/server"),
                binariesOf(runtime));
        write(
                "DEBIAN/control",
                read(LINUX, "control")
                        .replace("PACKAGE_VERSION", version + "-1")
                        .replace("PACKAGE_ARCHITECTURE", Build.run("dpkg", "--print-architecture"))
                        .replace("PACKAGE_MAINTAINER", maintainer())
                        .replace(
                                "PACKAGE_KILOBYTES",
                                Build.run("du", "-sk", ROOT).split("\t")[0])
                        .replace("PACKAGE_LIBRARIES", libraries.replace("shlibs:Depends=", "")));
    }

    private static List<Path> binariesOf(Path runtime) throws IOException {
        try (Stream<Path> files = Files.walk(runtime)) {
            return files.filter(file ->
                            file.toString().endsWith(".so") || (Files.isRegularFile(file) && Files.isExecutable(file)))
                    .toList();
        }
    }

    /** The maintainer is taken from Debian's usual variable, or else from the last commit's author. */
    private static String maintainer() throws IOException {
        String address = System.getenv("DEBEMAIL");
        return "Jiffy maintainers <" + (address == null ? Build.run("git", "log", "-1", "--format=%ae") : address)
                + ">";
    }

    private static String read(Path folder, String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private static void writeScript(String place, String text) throws IOException {
        write(place, text).toFile().setExecutable(true, false);
    }

    private static Path write(String place, String text) throws IOException {
        Files.createDirectories(ROOT.resolve(place).getParent());
        return Files.writeString(ROOT.resolve(place), text);
    }
}
