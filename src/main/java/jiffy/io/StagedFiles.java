package jiffy.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files all or not at all. Each is written under a temporary name beside its target, and renamed by
 * {@link #commit}; closing without one, or the JVM's shutdown, removes them.
 */
public final class StagedFiles implements Closeable {
    private final Map<Path, Path> temporaryByTarget = new LinkedHashMap<>();
    private final Thread cleanUp = new Thread(this::discard, "jiffy-clean-up");
    private boolean discarded;

    public StagedFiles() {
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** Writes one small file, making its folders. A link is followed, so that the user's own arrangement survives. */
    public static void replace(Path target, byte[] content) throws IOException {
        Files.createDirectories(FileNames.folderOf(target));
        try (StagedFiles files = new StagedFiles()) {
            Files.write(files.stage(Files.exists(target) ? target.toRealPath() : target), content);
            files.commit();
        }
    }

    /** Creates the empty file that is to become {@code target}. */
    public synchronized Path stage(Path target) throws IOException {
        if (discarded) {
            throw new IOException("Writing was stopped.");
        }
        // Not createTempFile, whose owner-only permissions would stay with the result.
        String name = ".jiffy-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        Path temporary = Files.createFile(FileNames.folderOf(target).resolve(name));
        temporaryByTarget.put(target, temporary);
        return temporary;
    }

    /** A buffered stream to a newly staged file. */
    public OutputStream open(Path target) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(stage(target), StandardOpenOption.WRITE), 64 * 1024);
    }

    public synchronized void commit() throws IOException {
        for (Map.Entry<Path, Path> file : temporaryByTarget.entrySet()) {
            Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
        temporaryByTarget.clear();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and finds nothing left.
        }
    }

    private synchronized void discard() {
        discarded = true;
        for (Path temporary : temporaryByTarget.values()) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException stuck) {
                // The failure that led here is the one to report; go on to the others.
            }
        }
        temporaryByTarget.clear();
    }
}
