package jiffy.ui.browse;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;

/**
 * One thing among the thumbnails that can be opened.
 *
 * @param location for a folder inside a container, which has no location of its own, the file that stands for it
 * @param folderKind such as {@code archive} if it holds files; empty for a file
 * @param path the folders between the one that is browsed and this tile
 */
record Tile(Location location, String label, String folderKind, List<String> path, Role role) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    /** Where a tile shows, and what opening it does. */
    enum Role {
        /** It opens its location. */
        LISTED,
        /** The same, but it lies in a subfolder on disk, so only a filter shows it. */
        BELOW,
        /** It leads further into the container that is being browsed. */
        INNER_FOLDER
    }

    boolean isFolder() {
        return !folderKind.isEmpty();
    }

    /** Whether a picture may stand for it. Searching an archive for one would take too long. */
    boolean mayHavePicture(Location browsed) {
        return !folderKind.equals(ArchiveFolder.KIND) && !(role == Role.INNER_FOLDER && location.equals(browsed));
    }

    /** Its path and its own name. */
    List<String> fullPath() {
        return Stream.concat(path.stream(), Stream.of(label)).toList();
    }

    /** Whether every word of a filter is somewhere in its path or name, whatever their letter case and accents. */
    boolean matches(String filter) {
        return Stream.of(folded(filter).split(" ", -1)).allMatch(folded(String.join("/", fullPath()))::contains);
    }

    private static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return label;
    }

    /** With the place inside its container, where it has one. */
    String fullName() {
        return location.innerPath().isEmpty() || role == Role.INNER_FOLDER
                ? String.join("/", fullPath())
                : SafeText.of(location.file().map(FileNames::name).orElse("") + location.innerPath());
    }
}
