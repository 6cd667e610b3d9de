package jiffy.io.staging;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A name in a new temporary folder. Closing it, or the JVM's end, removes both. */
public final class TemporaryFile implements Closeable {
    private final Path folder;
    private final Path file;

    public TemporaryFile(String name) throws IOException {
        folder = Files.createTempDirectory("jiffy");
        file = folder.resolve(name);
        folder.toFile().deleteOnExit();
        file.toFile().deleteOnExit();
    }

    public Path path() {
        return file;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(folder);
    }
}
