package jiffy.game;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import jiffy.document.Document;
import jiffy.document.DocumentBuilder;
import jiffy.document.Geometry;
import jiffy.document.Kind;
import jiffy.document.Table;
import jiffy.document.Timeline;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.io.TextDecoder;
import jiffy.location.Location;
import jiffy.model.Delay;
import jiffy.vga.PixelFormat;

/**
 * The INI of a Civilization III unit. {@code [Animations]} gives each action's FLC, and {@code [Sound Effects]} its
 * sound. Keys and paths ignore case, and an empty value means none.
 */
public record UnitIni(Location location, List<Action> actions) {
    private static final int MAX_BYTES = 1 << 16;
    private static final int MAX_ACTIONS = 256;

    /** One action, whose sound is empty if it is silent. */
    public record Action(String name, String animation, String sound) {}

    /** Empty unless the file has the extension and the section of a unit's INI. */
    public static Optional<UnitIni> read(Location location) throws IOException {
        if (!FileNames.extension(location.name()).equals("ini")) {
            return Optional.empty();
        }
        Map<String, Map<String, String>> sections = new HashMap<>();
        try (ByteSource source = location.open()) {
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
                    section.putIfAbsent(upper(parts[0]), PlainText.of(parts[1].replace("\"", "")));
                }
            }
        }
        Map<String, String> sounds = sections.getOrDefault("SOUNDEFFECTS", Map.of());
        List<Action> actions = new ArrayList<>();
        sections.getOrDefault("ANIMATIONS", Map.of()).forEach((name, file) -> {
            if (!file.isEmpty() && actions.size() < MAX_ACTIONS) {
                actions.add(new Action(PlainText.of(name), file, sounds.getOrDefault(name, "")));
            }
        });
        return sections.containsKey("ANIMATIONS") ? Optional.of(new UnitIni(location, actions)) : Optional.empty();
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** The list of actions as a document without pictures. A file that it names and that is missing is damage. */
    Document toDocument() throws IOException {
        DocumentBuilder builder = new DocumentBuilder();
        for (Action action : actions) {
            for (String file : List.of(action.animation(), action.sound())) {
                if (!file.isEmpty() && location.findRelative(file).isEmpty()) {
                    builder.problems().warn(action.name() + " names " + file + ", which is missing.");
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
