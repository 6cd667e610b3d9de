package jiffy.files.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.source.FileSource;
import jiffy.io.text.FileNames;

/** A file or folder on disk. */
public record DiskLocation(Path path) implements Location {
    public DiskLocation {
        boolean dots = FileNames.name(path).matches("\\.{0,2}");
        path = dots ? path.toAbsolutePath().normalize() : path.toAbsolutePath();
    }

    @Override
    public Optional<Folder> parent() {
        return Optional.ofNullable(path.getParent()).map(DiskFolder::new);
    }

    @Override
    public String innerPath() {
        return "";
    }

    @Override
    public Path relativePath() throws IOException {
        return FileNames.path(name());
    }

    @Override
    public Optional<Location> findRelative(String relative) throws IOException {
        Path found = FileNames.folderOf(path);
        for (String name : relative.split("[/\\\\]+", -1)) {
            if (!Files.isDirectory(found) || !name.matches("[^:\\x00]*")) {
                return Optional.empty();
            }
            Path exact = found.resolve(FileNames.path(name));
            found = Files.exists(exact)
                    ? exact
                    : CaselessNames.find(found, name).orElse(exact);
        }
        return Optional.of(found).filter(Files::isRegularFile).map(DiskLocation::new);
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
