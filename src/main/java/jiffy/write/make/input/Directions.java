package jiffy.write.make.input;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.files.disk.DiskFolder;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.model.Clip;

/** Recognises the files or folders of a sprite's directions by their names, such as {@code run-SW.flc} or {@code northeast}. */
public final class Directions {
    /** In the order in which a sprite stores them. One with four directions has the diagonal ones. */
    private static final List<String> EIGHT = List.of("SW", "S", "SE", "E", "NE", "N", "NW", "W");

    private static final List<String> FOUR = List.of("SW", "SE", "NE", "NW");

    /** The direction starts a word, by a separator or by a capital after a small letter. */
    private static final Pattern ENDING = Pattern.compile(
            "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))(?i:(north|south|n|s)?(?:(?<=th)[ _-])?(east|west|e|w)?)$");

    private Directions() {}

    /** The parts that are named for a direction, by direction and in order; empty unless that makes one for each. */
    public static Map<String, Location> of(List<Location> parts) {
        Map<String, List<Location>> named = parts.stream().collect(Collectors.groupingBy(Directions::directionOf));
        List<String> order = named.containsKey("S") ? EIGHT : FOUR;
        Map<String, Location> directions = new LinkedHashMap<>();
        order.stream()
                .filter(named::containsKey)
                .forEach(name ->
                        directions.put(name, requireNonNull(named.get(name)).get(0)));
        return directions.size() == order.size() && parts.size() == order.size() ? directions : Map.of();
    }

    /** Whether the folders among some files are those of a sprite's directions. */
    public static boolean areFolders(List<Location> files) {
        return !of(files.stream()
                        .filter(file -> DiskFolder.at(file).isPresent())
                        .toList())
                .isEmpty();
    }

    public static boolean areNamesOf(List<Clip> clips) {
        return List.of(EIGHT, FOUR).contains(clips.stream().map(Clip::name).toList());
    }

    private static String directionOf(Location part) {
        Matcher ending = ENDING.matcher(DiskFolder.at(part).isPresent() ? part.name() : FileNames.stem(part.name()));
        return !ending.find()
                ? ""
                : Stream.of(ending.group(1), ending.group(2))
                        .filter(Objects::nonNull)
                        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining());
    }
}
