package jiffy.ui.browse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import org.jspecify.annotations.Nullable;

/** The tiles that have been found in a folder, and which of them show at one place in it. */
final class TileTree {
    private final Location browsed;
    private final List<Tile> all = new ArrayList<>();

    /** The deepest folder that holds everything. A container that has just one folder at its top opens inside that. */
    private @Nullable List<String> top;

    private @Nullable List<String> chosen;

    TileTree(Location browsed) {
        this.browsed = browsed;
    }

    void add(Tile tile) {
        all.add(tile);
        if (tile.role() == Tile.Role.LISTED) {
            List<String> shared = top == null ? tile.path() : top;
            while (!startsWith(tile.path(), shared)) {
                shared = shared.subList(0, shared.size() - 1);
            }
            top = shared;
        }
    }

    /** The folders between the browsed one and the one on show. */
    List<String> place() {
        return chosen != null ? chosen : Objects.requireNonNullElse(top, List.of());
    }

    void enter(List<String> path) {
        chosen = path;
    }

    boolean canGoUp() {
        return top != null && place().size() > top.size();
    }

    /** The files here and in the container's folders below. */
    long fileCount() {
        return below().filter(tile -> tile.role() == Tile.Role.LISTED && !tile.isFolder())
                .count();
    }

    /** Those here or below that pass a test. */
    List<Tile> below(Predicate<Tile> test) {
        return below().filter(test).toList();
    }

    /** Without a filter, what lies directly here, the folders first. With one, whatever matches here or below. */
    List<Tile> shown(String filter) {
        if (!filter.isBlank()) {
            return below(tile -> tile.matches(filter));
        }
        List<String> place = place();
        Map<String, Tile> folders = new LinkedHashMap<>();
        List<Tile> here = new ArrayList<>();
        below().filter(tile -> tile.role() == Tile.Role.LISTED).forEach(tile -> {
            if (tile.path().size() == place.size()) {
                here.add(tile);
            } else {
                String name = tile.path().get(place.size());
                boolean isItsUnit = tile.isFolder() && tile.path().size() == place.size() + 1;
                if (isItsUnit || !folders.containsKey(name)) {
                    folders.put(
                            name,
                            new Tile(
                                    isItsUnit ? tile.location() : browsed,
                                    name,
                                    "folder",
                                    place,
                                    Tile.Role.INNER_FOLDER));
                }
            }
        });
        return Stream.concat(folders.values().stream(), here.stream()).toList();
    }

    private Stream<Tile> below() {
        List<String> place = place();
        return all.stream().filter(tile -> startsWith(tile.path(), place));
    }

    private static boolean startsWith(List<String> path, List<String> start) {
        return path.size() >= start.size() && path.subList(0, start.size()).equals(start);
    }
}
