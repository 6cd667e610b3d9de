package jiffy.ui.browse;

import jiffy.location.Location;

/** One thing in a folder that can be opened. */
record Tile(Location location, boolean isFolder) {
    /** Its name; also what typing in the grid searches. */
    @Override
    public String toString() {
        return location.shownName();
    }
}
