package jiffy.game;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import jiffy.files.archive.EntryLocation;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.text.FileNames;
import jiffy.model.RefusedFileException;

/** One action of a unit, such as {@code Pike.ini!/RUN}. Its bytes are those of the FLC that the INI names. */
public record ActionLocation(Location ini, String action) implements Location {
    @Override
    public String name() {
        return FileNames.stem(ini.name()) + " " + action;
    }

    UnitIni.Action entry() throws IOException {
        return UnitIni.read(ini).stream()
                .flatMap(unit -> unit.actions().stream())
                .filter(each -> each.name().equalsIgnoreCase(action))
                .findFirst()
                .orElseThrow(() -> new RefusedFileException("The unit has no action '" + action + "'."));
    }

    @Override
    public ByteSource open() throws IOException {
        return animation().open();
    }

    Location animation() throws IOException {
        String file = entry().animation();
        return UnitIni.find(ini, file)
                .orElseThrow(() -> new RefusedFileException("Its animation, " + file + ", is missing."));
    }

    @Override
    public Optional<Folder> parent() {
        return Optional.of(new UnitFolder(ini));
    }

    @Override
    public String innerPath() {
        return ini.innerPath() + EntryLocation.SEPARATOR + action;
    }

    @Override
    public Optional<Path> file() {
        return ini.file();
    }

    @Override
    public Path relativePath() throws IOException {
        return FileNames.path(FileNames.safe(name()));
    }

    @Override
    public Optional<Location> findRelative(String path) throws IOException {
        return ini.findRelative(path);
    }
}
