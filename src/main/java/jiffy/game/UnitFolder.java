package jiffy.game;

import java.io.IOException;
import java.util.function.Consumer;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.text.FileNames;

/** A unit's INI seen as a folder of its actions. */
public record UnitFolder(Location location) implements Folder {
    @Override
    public String kind() {
        return "unit";
    }

    @Override
    public void list(Consumer<Location> found, Progress progress) throws IOException {
        UnitIni.read(location)
                .ifPresent(unit ->
                        unit.actions().forEach(action -> found.accept(new ActionLocation(location, action.name()))));
    }

    @Override
    public boolean opens(Location listed) {
        return true;
    }

    /** An action's name without the unit's. */
    @Override
    public String labelOf(Location listed) {
        return listed.displayName().substring(FileNames.stem(location.name()).length() + 1);
    }
}
