package jiffy.game;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.TextDecoder;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.Geometry;
import jiffy.read.document.Kind;
import jiffy.read.document.Table;
import jiffy.read.document.Timeline;
import jiffy.vga.PixelFormat;

/**
 * The INI of a Civilization III unit. {@code [Animations]} gives each action's FLC, and {@code [Sound Effects]} its
 * sound. Keys and paths ignore case, and an empty value means none.
 */
public record UnitIni(Location location, List<Action> actions) {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_ACTIONS = 4096;

    /** The value of a key such as {@code ShowLaunch}, which stands among the actions and names no file. */
    private static final Pattern SWITCH = Pattern.compile("(?i)-?\\d+(\\.\\d+)?|true|false|yes|no");

    /** One action, whose sound is empty if it is silent. */
    public record Action(String name, String animation, String sound) {}

    /** Empty unless the file has the extension and the section of a unit's INI. */
    public static Optional<UnitIni> read(Location location) throws IOException {
        if (!FileNames.extension(location.name()).equals("ini")) {
            return Optional.empty();
        }
        Map<String, Map<String, String>> sections = new HashMap<>();
        try (ByteSource source = location.open()) {
            if (source.length() > MAX_BYTES) {
                throw new RefusedFileException("The INI is larger than the limit of 1 MiB.");
            }
            Map<String, String> section = new HashMap<>();
            for (String line : TextDecoder.lines(source.read(0, MAX_BYTES))) {
                String[] parts = line.replaceFirst("(^|\\s);.*", "")
                        .replaceAll("\\h", " ")
                        .strip()
                        .split("\\s*=\\s*", 2);
                if (parts[0].matches("\\[.*]")) {
                    section = sections.computeIfAbsent(
                            upper(parts[0].replaceAll("[\\[\\] ]", "")), name -> new LinkedHashMap<>());
                } else if (parts.length == 2) {
                    section.putIfAbsent(upper(parts[0]), SafeText.of(parts[1].replace("\"", "")));
                }
            }
        }
        Map<String, String> sounds = sections.getOrDefault("SOUNDEFFECTS", Map.of());
        List<Action> actions = new ArrayList<>();
        sections.getOrDefault("ANIMATIONS", Map.of()).forEach((name, file) -> {
            if (!file.isEmpty() && !SWITCH.matcher(file).matches()) {
                String sound = sounds.getOrDefault(name, "");
                actions.add(new Action(
                        SafeText.of(name), file, SWITCH.matcher(sound).matches() ? "" : sound));
            }
        });
        if (actions.size() > MAX_ACTIONS) {
            throw new RefusedFileException("The INI has more than the limit of 4,096 actions.");
        }
        return sections.containsKey("ANIMATIONS") ? Optional.of(new UnitIni(location, actions)) : Optional.empty();
    }

    /** Finds a file that an INI names. Some mods give a path from the game's folder for one that lies beside the INI. */
    public static Optional<Location> find(Location ini, String path) throws IOException {
        Optional<Location> found = ini.findRelative(path);
        return found.isPresent() || path.startsWith("..")
                ? found
                : ini.findRelative(path.replaceFirst(".*[/\\\\]", ""));
    }

    /** Whether a path leads out of the unit's folder, to where a mod is laid over the game's own files. */
    private boolean leadsToTheGame(String path) {
        List<String> parts = Stream.of(path.split("[/\\\\]+", -1))
                .filter(part -> !part.equals("."))
                .toList();
        String ownFolder =
                location.parent().map(folder -> folder.location().name()).orElse("");
        boolean comesBack = parts.size() == 3 && parts.get(1).equalsIgnoreCase(ownFolder);
        return parts.size() > 1
                && (parts.get(0).equals("..") ? !comesBack : parts.get(0).equalsIgnoreCase("Art"));
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** The list of actions as a document without pictures. A missing file of the unit's own is damage. */
    Document toDocument() throws IOException {
        DocumentBuilder builder = new DocumentBuilder();
        for (Action action : actions) {
            for (String file : List.of(action.animation(), action.sound())) {
                if (file.isEmpty() || find(location, file).isPresent()) {
                    continue;
                }
                String named = action.name() + " names " + file;
                if (leadsToTheGame(file)) {
                    builder.problems().note(named + ", which is not here, and may be one of the game's own files.");
                } else {
                    builder.problems().warn(named + ", which is missing.");
                }
            }
        }
        builder.fact("actions", "Actions", Integer.toString(actions.size()));
        builder.table(new Table(
                List.of("action", "animation", "sound"),
                List.of("Action", "Animation", "Sound"),
                actions.stream()
                        .map(action -> List.of(action.name(), action.animation(), action.sound()))
                        .toList()));
        return builder.finish(
                Kind.UNIT,
                "Civilization III unit's INI",
                Geometry.plain(0, 0, PixelFormat.MONO),
                Timeline.even(0, Delay.NONE),
                () -> (frame, target) -> {});
    }
}
