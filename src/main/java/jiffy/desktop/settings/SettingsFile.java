package jiffy.desktop.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jiffy.desktop.FileAssociations;
import jiffy.desktop.SystemTheme;
import jiffy.desktop.UserFolders;
import jiffy.io.Platform;
import jiffy.io.source.ByteSource;
import jiffy.io.source.FileSource;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.FileNames;
import jiffy.io.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/**
 * The settings as a properties file. Reading never fails: a value that makes no sense gives way to its default. Writing
 * is atomic, and keeps the keys and the version of any later release.
 *
 * @param systemIsLight the system's appearance, which the theme follows until the user picks the other one
 */
public record SettingsFile(Path path, Optional<Boolean> systemIsLight) {
    private static final int VERSION = 1;
    private static final int MAX_BYTES = 1 << 20;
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
        List<Path> recent = new ArrayList<>();
        for (int i = 1; i <= Settings.MAX_RECENT; i++) {
            absolutePath(stored, "recent." + i).ifPresent(recent::add);
        }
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
                List.copyOf(recent),
                new Settings.PaletteView(paletteWidth, paletteMarks),
                new Settings.LastExport(
                        format.isEmpty() ? Settings.LastExport.NONE.format() : format,
                        positive(stored, "exportScale", 1),
                        exportFolder),
                new Settings.Painting(
                        absolutePath(stored, "paintProgram").orElse(null),
                        absolutePath(stored, "repaintFolder").orElse(null)));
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

    /** Returns whether the settings were stored. A file that the user made read-only is left alone. */
    public boolean write(Settings settings) {
        Properties stored = stored();
        stored.keySet().removeIf(key -> key.equals("window") || key.toString().startsWith("recent."));
        String version = normalised(stored, "version");
        int found = NUMBER.matcher(version).matches() ? Integer.parseInt(version) : 0;
        stored.setProperty("version", Integer.toString(Math.max(VERSION, found)));
        Settings.Bounds window = settings.window();
        if (window != null) {
            stored.setProperty("window", window.x() + "," + window.y() + "," + window.width() + "," + window.height());
        }
        stored.setProperty("maximised", Boolean.toString(settings.maximised()));
        String theme = settings.lightTheme() ? "light" : "dark";
        boolean follows = systemIsLight.equals(Optional.of(settings.lightTheme()))
                && !normalised(stored, "theme").equals(theme);
        stored.setProperty("theme", follows ? "system" : theme);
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
        setPath(stored, "repaintFolder", settings.painting().folder());
        for (int i = 0; i < settings.recentFiles().size(); i++) {
            stored.setProperty(
                    "recent." + (i + 1), FileNames.text(settings.recentFiles().get(i)));
        }
        try {
            if (Files.exists(path) && !(Files.isRegularFile(path) && Files.isWritable(path))) {
                return false;
            }
            StringWriter text = new StringWriter();
            stored.store(text, null);
            String sorted = text.toString()
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .sorted()
                    .collect(Collectors.joining("\n"));
            StagedFiles.replace(path, ("# Jiffy's settings\n" + sorted + "\n").getBytes(UTF_8));
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    private Properties stored() {
        Properties stored = new Properties();
        try (ByteSource source = new FileSource(path)) {
            stored.load(new StringReader(String.join("\n", TextDecoder.lines(source.read(0, MAX_BYTES)))));
        } catch (IOException | IllegalArgumentException missingOrBroken) {
            // Whatever was read before the fault still counts.
        }
        return stored;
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
