package jiffy.desktop.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jiffy.desktop.FileAssociations;
import jiffy.desktop.SystemTheme;
import jiffy.io.Platform;
import jiffy.io.UserFolders;
import jiffy.io.source.ByteSource;
import jiffy.io.source.FileSource;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.FileNames;
import jiffy.io.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/**
 * The settings as a properties file. Reading never fails: a value that makes no sense gives way to its default. Writing
 * is atomic, and keeps what other windows have saved, and the keys and the version of any later release.
 *
 * @param systemIsLight the system's appearance, which the theme follows until the user picks the other one
 */
public record SettingsFile(Path path, Optional<Boolean> systemIsLight) {
    private static final int VERSION = 1;
    private static final String SYSTEM = "system";
    private static final int MAX_BYTES = 1 << 20;
    private static final Set<String> ALWAYS_WRITTEN =
            Set.of("maximised", "theme", "palette", "inspector", "squarePixels");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,6}");

    public SettingsFile(Path path) {
        this(path, Optional.empty());
    }

    public static SettingsFile ofUser() {
        return new SettingsFile(
                UserFolders.configHome().resolve("jiffy").resolve("settings.properties"),
                SystemTheme.isLight(Platform.current(), FileAssociations::runTool));
    }

    public Settings read() {
        Properties stored = stored();
        String format = normalised(stored, "exportFormat");
        String theme = normalised(stored, "theme");
        int paletteWidth = positive(stored, "paletteWidth", Settings.PaletteView.DEFAULT.width());
        boolean paletteMarks = !Set.of("false", "no", "off", "0").contains(normalised(stored, "paletteMarks"));
        Path exportFolder = absolutePath(stored, "exportFolder").orElse(null);
        return new Settings(
                bounds(normalised(stored, "window")),
                isOn(stored, "maximised"),
                theme.equals("light") || (!theme.equals("dark") && systemIsLight.orElse(false)),
                isOn(stored, "palette"),
                isOn(stored, "inspector"),
                isOn(stored, "squarePixels"),
                recentFiles(stored),
                new Settings.PaletteView(paletteWidth, paletteMarks),
                new Settings.LastExport(
                        format.isEmpty() ? Settings.LastExport.NONE.format() : format,
                        positive(stored, "exportScale", 1),
                        exportFolder),
                new Settings.Painting(
                        absolutePath(stored, "paintProgram").orElse(null),
                        normalised(stored, "paintProgram").equals(SYSTEM),
                        absolutePath(stored, "repaintFolder").orElse(null)));
    }

    private static List<Path> recentFiles(Properties stored) {
        List<Path> recent = new ArrayList<>();
        for (int i = 1; i <= Settings.MAX_RECENT; i++) {
            absolutePath(stored, "recent." + i).ifPresent(recent::add);
        }
        return List.copyOf(recent);
    }

    private static int positive(Properties stored, String key, int fallback) {
        return normalised(stored, key).matches("[1-9]\\d{0,4}") ? Integer.parseInt(normalised(stored, key)) : fallback;
    }

    private static Optional<Path> absolutePath(Properties stored, String key) {
        try {
            return Optional.of(FileNames.path(unquoted(stored.getProperty(key, ""))))
                    .filter(Path::isAbsolute);
        } catch (IOException fromAnotherSystem) {
            return Optional.empty();
        }
    }

    /** Stores a value, or removes its key if it is the default. */
    private static void setUnless(Properties stored, String key, Object value, Object usual) {
        stored.compute(key, (name, old) -> value.equals(usual) ? null : value.toString());
    }

    private static void setPath(Properties stored, String key, @Nullable Path value) {
        setUnless(stored, key, value == null ? "" : FileNames.text(value), "");
    }

    /**
     * Stores what a window has changed, and returns whether that worked. A file that the user made read-only is left
     * alone.
     *
     * @param before the window's settings when it last read or wrote them
     */
    public boolean write(Settings before, Settings now) {
        if (Files.exists(path) && !(Files.isRegularFile(path) && Files.isWritable(path))) {
            return false;
        }
        // Each window is a process, and a task bar closes them all at once. A file lock does not exclude threads.
        synchronized (SettingsFile.class) {
            try {
                Files.createDirectories(FileNames.folderOf(path));
                try (FileChannel lock = FileChannel.open(
                        path.resolveSibling("settings.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    awaitTurn(lock);
                    StagedFiles.replace(
                            path,
                            PropertiesText.format("Jiffy's settings", merged(before, now))
                                    .getBytes(UTF_8));
                }
                return true;
            } catch (IOException unwritable) {
                return false;
            }
        }
    }

    private static void awaitTurn(FileChannel lock) {
        try {
            lock.lock();
        } catch (IOException noLocksHere) {
            // Some network drives have none. Saving is still better than not.
        }
    }

    private Properties merged(Settings before, Settings now) {
        Properties stored = stored();
        Properties old = toProperties(before);
        Properties changed = toProperties(now);
        old.keySet().stream().filter(key -> !changed.containsKey(key)).forEach(stored::remove);
        changed.forEach((key, value) -> {
            boolean isUntouched = value.equals(old.get(key));
            // These are written even at their defaults, so that the file shows what can be set.
            if (!isUntouched || (ALWAYS_WRITTEN.contains(key.toString()) && !stored.containsKey(key))) {
                stored.put(key, value);
            }
        });
        List<Path> recent = mergeRecent(before.recentFiles(), now.recentFiles(), recentFiles(stored));
        stored.keySet().removeIf(key -> key.toString().startsWith("recent."));
        for (int i = 0; i < recent.size(); i++) {
            stored.setProperty("recent." + (i + 1), FileNames.text(recent.get(i)));
        }
        String version = normalised(stored, "version");
        int found = NUMBER.matcher(version).matches() ? Integer.parseInt(version) : 0;
        stored.setProperty("version", Integer.toString(Math.max(VERSION, found)));
        return stored;
    }

    /** What this window has opened goes before the stored files. If it has cleared its list, those go too. */
    private static List<Path> mergeRecent(List<Path> before, List<Path> now, List<Path> stored) {
        if (now.size() < before.size()) {
            return now;
        }
        // The files that were not opened again are at the end, in their old order.
        int opened = now.size();
        for (int place = before.size() - 1; place >= 0 && opened > 0; place--) {
            opened -= before.get(place).equals(now.get(opened - 1)) ? 1 : 0;
        }
        return Stream.concat(now.stream().limit(opened), stored.stream())
                .distinct()
                .limit(Settings.MAX_RECENT)
                .toList();
    }

    private Properties toProperties(Settings settings) {
        Properties stored = new Properties();
        Settings.Bounds window = settings.window();
        if (window != null) {
            stored.setProperty("window", window.x() + "," + window.y() + "," + window.width() + "," + window.height());
        }
        stored.setProperty("maximised", Boolean.toString(settings.maximised()));
        String theme = settings.lightTheme() ? "light" : "dark";
        boolean follows = systemIsLight.equals(Optional.of(settings.lightTheme()));
        stored.setProperty("theme", follows ? SYSTEM : theme);
        stored.setProperty("palette", Boolean.toString(settings.paletteVisible()));
        stored.setProperty("inspector", Boolean.toString(settings.inspectorVisible()));
        stored.setProperty("squarePixels", Boolean.toString(settings.squarePixels()));
        setUnless(stored, "paletteWidth", settings.paletteView().width(), Settings.PaletteView.DEFAULT.width());
        setUnless(stored, "paletteMarks", settings.paletteView().marks(), true);
        Settings.LastExport export = settings.lastExport();
        setUnless(stored, "exportFormat", export.format(), Settings.LastExport.NONE.format());
        setUnless(stored, "exportScale", export.scale(), 1);
        setPath(stored, "exportFolder", export.folder());
        setPath(stored, "paintProgram", settings.painting().program());
        if (settings.painting().systemDefault()) {
            stored.setProperty("paintProgram", SYSTEM);
        }
        setPath(stored, "repaintFolder", settings.painting().folder());
        return stored;
    }

    private Properties stored() {
        try (ByteSource source = new FileSource(path)) {
            return PropertiesText.parse(TextDecoder.lines(source.read(0, MAX_BYTES)));
        } catch (IOException missing) {
            return new Properties();
        }
    }

    /** File managers put quotes around a copied path. */
    private static String unquoted(String path) {
        return path.replaceFirst("^\"(.*)\"\\s*$", "$1");
    }

    private static String normalised(Properties stored, String key) {
        return stored.getProperty(key, "").replace("\"", "").strip().toLowerCase(Locale.ROOT);
    }

    private static boolean isOn(Properties stored, String key) {
        return Set.of("true", "yes", "on", "1").contains(normalised(stored, key));
    }

    private static Settings.@Nullable Bounds bounds(String text) {
        List<Integer> numbers = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            if (!NUMBER.matcher(part.strip()).matches()) {
                return null;
            }
            numbers.add(Integer.parseInt(part.strip()));
        }
        return numbers.size() == 4 && numbers.get(2) > 0 && numbers.get(3) > 0
                ? new Settings.Bounds(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3))
                : null;
    }
}
