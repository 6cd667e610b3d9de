package jiffy.ui.browse;

import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;

/**
 * One thing in a folder that can be opened.
 *
 * @param label its name, which is also what typing in the grid searches
 * @param folderKind such as {@code archive} if it holds files; empty for a file
 */
record Tile(Location location, String label, String folderKind) {

    static Tile of(Folder folder) {
        return new Tile(folder.location(), folder.location().displayName(), folder.kind());
    }

    static Tile of(Location file, Folder parent) {
        return new Tile(file, parent.labelOf(file), "");
    }

    boolean isFolder() {
        return !folderKind.isEmpty();
    }

    @Override
    public String toString() {
        return label;
    }

    /** With the place inside its container, where it has one. */
    String fullName() {
        return location.innerPath().isEmpty()
                ? label
                : SafeText.of(location.file().map(FileNames::name).orElse("") + location.innerPath());
    }
}
