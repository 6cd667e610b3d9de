package jiffy.location;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.io.ByteSource;

/** A name that leads to no file. Opening it gives the reason, so that it is reported in its turn among the others. */
public record UnreadableLocation(String name, String reason) implements Location {
    @Override
    public ByteSource open() throws IOException {
        throw new IOException(reason);
    }

    @Override
    public Path relativePath() {
        return Path.of("unreadable");
    }
}
