package jiffy.files.location;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.io.source.ByteSource;

/**
 * A name that cannot be opened. Opening it throws the reason, so that the error is reported in order among the other
 * files' results.
 */
public record UnreadableLocation(String name, String reason) implements LoneFile {
    @Override
    public ByteSource open() throws IOException {
        throw new IOException(reason);
    }

    @Override
    public Path relativePath() {
        return Path.of("unreadable");
    }
}
