package jiffy.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jiffy.io.staging.TemporaryFile;

/**
 * The target {@code -}. A FLIC's header can be written only at the end, so the file is made in a temporary folder, and
 * goes to standard output once it is complete.
 */
final class PipedTarget implements Closeable {
    static final String ARGUMENT = "-";

    private final TemporaryFile file;

    PipedTarget(String name) throws IOException {
        file = new TemporaryFile(name);
    }

    Path path() {
        return file.path();
    }

    void sendTo(Terminal terminal) throws IOException {
        try {
            Files.copy(path(), terminal.bytesOut());
        } catch (IOException failure) {
            // A failure of standard output itself is reported once, when the command ends.
            if (terminal.bytesOut().failure().isEmpty()) {
                throw failure;
            }
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
