package jiffy.location;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.FileSource;

/** A file or folder on disk. */
public record DiskLocation(Path path) implements Location {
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
