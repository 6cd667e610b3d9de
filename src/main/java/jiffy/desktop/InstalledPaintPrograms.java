package jiffy.desktop;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jiffy.io.Platform;
import jiffy.io.text.NaturalOrder;

/** Finds the paint programs that are in their usual places. */
public final class InstalledPaintPrograms {
    /** Those that keep a palette best come first. */
    private static final List<Known> KNOWN = List.of(
            new Known("Aseprite", "aseprite", "Aseprite/Aseprite.exe", "Steam/steamapps/common/Aseprite/Aseprite.exe"),
            new Known("GIMP", "gimp|org\\.gimp\\.GIMP", "GIMP.*/bin/gimp(-[\\d.]+)?\\.exe"),
            new Known("LibreSprite", "libresprite", "LibreSprite/libresprite.exe"),
            new Known("GrafX2", "grafx2", "GrafX2/bin/grafx2.*\\.exe"),
            new Known("mtPaint", "mtpaint", "mtPaint.*/bin/mtpaint.exe"),
            new Known("Krita", "krita|org\\.kde\\.krita", "Krita.*/bin/krita.exe"),
            new Known("Paint.NET", "paintdotnet", "paint.net/paintdotnet.exe"),
            new Known("Pinta", "pinta", "Pinta/bin/Pinta.exe"),
            new Known("KolourPaint", "kolourpaint"),
            new Known("Paint", "mspaint", "mspaint.exe"));

    /** @param paths patterns for the program's path below a folder of programs, with a slash between its parts */
    private record Known(String name, List<String> paths) {
        Known(String name, String... paths) {
            this(name, List.of(paths));
        }
    }

    private InstalledPaintPrograms() {}

    /** Each one's path by its name. It reads the disk. */
    public static Map<String, Path> find() {
        Map<String, String> environment = System.getenv();
        Stream<String> folders = switch (Platform.current()) {
            case LINUX ->
                Stream.concat(
                        Stream.of(environment.getOrDefault("PATH", "").split(":", -1)),
                        Stream.of("/snap/bin", "/var/lib/flatpak/exports/bin"));
            case MAC -> Stream.of("/Applications");
            case WINDOWS ->
                Stream.of(
                        System.getenv("ProgramFiles"),
                        System.getenv("ProgramFiles(x86)"),
                        System.getenv("LOCALAPPDATA") + "\\Programs",
                        System.getenv("LOCALAPPDATA") + "\\Microsoft\\WindowsApps",
                        Platform.windowsTool(""));
        };
        return findIn(folders.filter(Objects::nonNull)
                .map(File::new)
                .filter(File::isAbsolute)
                .toList());
    }

    static Map<String, Path> findIn(List<File> folders) {
        Map<String, Path> found = new LinkedHashMap<>();
        for (Known known : KNOWN) {
            known.paths().stream()
                    .flatMap(path -> folders.stream().flatMap(folder -> below(folder, List.of(path.split("/", -1)))))
                    .filter(program -> program.isFile()
                            ? program.canExecute()
                            : program.getName().endsWith(".app"))
                    .findFirst()
                    .ifPresent(program -> found.put(known.name(), program.toPath()));
        }
        return found;
    }

    /** Of several versions, the newest comes first. */
    private static Stream<File> below(File folder, List<String> parts) {
        if (parts.isEmpty()) {
            return Stream.of(folder);
        }
        Pattern part = Pattern.compile("(?i)(" + parts.get(0) + ")([-\\d.]*\\.app)?");
        return Stream.ofNullable(folder.list())
                .flatMap(Arrays::stream)
                .filter(part.asMatchPredicate())
                .sorted((one, other) -> NaturalOrder.compare(other, one))
                .flatMap(name -> below(new File(folder, name), parts.subList(1, parts.size())));
    }
}
