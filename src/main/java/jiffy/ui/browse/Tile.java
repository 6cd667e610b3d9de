package jiffy.ui.browse;

import java.nio.file.Path;
import jiffy.io.FileNames;

/** One thing in a folder that can be opened. */
record Tile(Path path, boolean isFolder) {
    /** Its name; also what typing in the grid searches. */
    @Override
    public String toString() {
        return FileNames.shown(path);
    }
}
