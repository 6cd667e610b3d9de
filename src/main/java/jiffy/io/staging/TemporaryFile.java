package jiffy.io.staging;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SpooledSource;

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

    /** What has been written to it, as a source that outlasts it. */
    public ByteSource content() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SpooledSource.of(in, Files.size(file));
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(folder);
    }
}
