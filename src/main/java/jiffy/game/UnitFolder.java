package jiffy.game;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import jiffy.io.ByteSource;
import jiffy.io.Progress;
import jiffy.location.Location;

/** A unit's INI seen as a folder of its actions. */
public record UnitFolder(Location ini) implements Location {
    @Override
    public String name() {
        return ini.name();
    }

    @Override
    public ByteSource open() throws IOException {
        return ini.open();
    }

    @Override
    public boolean isFolder() {
        return true;
    }

    @Override
    public Optional<Location> parent() {
        return ini.parent();
    }

    @Override
    public void list(Consumer<Location> found, Progress progress) throws IOException {
        UnitIni.read(ini)
                .ifPresent(unit ->
                        unit.actions().forEach(action -> found.accept(new ActionLocation(ini, action.name()))));
    }
}
