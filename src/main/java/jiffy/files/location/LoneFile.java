package jiffy.files.location;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import jiffy.io.text.FileNames;

/** A file that is on no disk, and so has no address and no neighbours. */
public interface LoneFile extends Location {
    @Override
    default Optional<Path> file() {
        return Optional.empty();
    }

    @Override
    default String innerPath() {
        return "";
    }

    @Override
    default Optional<Folder> parent() {
        return Optional.empty();
    }

    @Override
    default Optional<Location> findRelative(String path) {
        return Optional.empty();
    }

    @Override
    default Path relativePath() throws IOException {
        return FileNames.path(name());
    }
}
