package jiffy.location;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.FileSource;

/** A file or folder on disk. */
public record DiskLocation(Path path) implements Location {
    public DiskLocation {
        boolean dots = FileNames.name(path).matches("\\.{0,2}");
        path = dots ? path.toAbsolutePath().normalize() : path.toAbsolutePath();
    }

    @Override
    public Optional<Location> parent() {

        return Optional.ofNullable(path.getParent()).map(DiskLocation::new);
    }

    @Override
    public Optional<Path> address() {
        return file();
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(path);
    }

    @Override
    public List<Location> children() throws IOException {
        return Folders.entries(path).stream().<Location>map(DiskLocation::new).toList();
    }

    @Override
    public String name() {
        return FileNames.name(path);
    }

    @Override
    public ByteSource open() throws IOException {
        return new FileSource(path);
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(path);
    }
}
