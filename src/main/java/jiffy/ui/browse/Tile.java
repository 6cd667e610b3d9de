package jiffy.ui.browse;

import jiffy.archive.EntryLocation;
import jiffy.game.ActionLocation;
import jiffy.io.PlainText;
import jiffy.location.Location;

/** One thing in a folder that can be opened. An archive counts as a folder. */
record Tile(Location location, boolean isFolder) {
    /** Its name; also what typing in the grid searches. */
    @Override
    public String toString() {
        return location instanceof ActionLocation action ? action.action() : location.displayName();
    }

    /** With the place inside its container, where it has one. */
    String fullName() {
        return location instanceof EntryLocation entry
                ? PlainText.of(entry.root().name() + entry.suffix())
                : toString();
    }
}
