package jiffy.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The target {@code -}. A FLIC's header can be written only at the end, so the file is made in a temporary folder, and
 * goes to standard output once it is complete.
 */
final class PipedTarget implements Closeable {
    static final String ARGUMENT = "-";

    private final Path folder;
    private final Path file;

    PipedTarget(String name) throws IOException {
        folder = Files.createTempDirectory("jiffy");
        file = folder.resolve(name);
        folder.toFile().deleteOnExit();
        file.toFile().deleteOnExit();
    }

    Path path() {
        return file;
    }

    void sendTo(Terminal terminal) throws IOException {
        try {
            Files.copy(file, terminal.bytesOut());
        } catch (IOException failure) {
            // A failure of standard output itself is reported once, when the command ends.
            if (terminal.bytesOut().failure().isEmpty()) {
                throw failure;
            }
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(folder);
    }
}
