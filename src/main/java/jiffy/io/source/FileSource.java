package jiffy.io.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import jiffy.model.RefusedFileException;
import org.jspecify.annotations.Nullable;

/**
 * A file, read in place. It is not memory-mapped: a mapping crashes its reader when the file is truncated, and on
 * Windows keeps the file from being deleted. Interrupting a reading thread closes it, so Jiffy cancels by flags.
 */
public final class FileSource implements ByteSource {
    private static final String CHANGED = "The file was changed on disk while it was open.";

    /** The JDK keeps a native buffer per thread as large as its largest read. */
    private static final int MAX_READ = 1 << 20;

    /** Every source that holds its file open. Weak, since a library's user may forget to close one. */
    private static final Set<FileSource> OPEN =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private final Path path;
    private final FileChannel channel;
    private final BasicFileAttributes whenOpened;

    /** What is read in place of the file once Jiffy has replaced that. */
    private volatile @Nullable ByteSource copy;

    /** The buffer around the array that was last read into. Reusing it saves an allocation for every frame. */
    private ByteBuffer lastTarget = ByteBuffer.allocate(0);

    /** Opens a regular file. A pipe or device is refused, because reading it could block for ever. */
    public FileSource(Path path) throws IOException {
        this.path = path;
        whenOpened = Files.readAttributes(path, BasicFileAttributes.class);
        if (!whenOpened.isRegularFile()) {
            throw new RefusedFileException(
                    whenOpened.isDirectory() ? "This is a folder, not a file." : "This is not a regular file.");
        }
        channel = FileChannel.open(path);
        OPEN.add(this);
        OpenedFiles.report(path);
    }

    /**
     * Closes every handle that Jiffy holds on a file, since Windows refuses to rename another over one that is open.
     * Whoever is reading it goes on with a temporary copy.
     */
    public static void letGoOf(Path file) throws IOException {
        Optional<Object> identity = identityOf(file);
        for (FileSource source : identity.isEmpty() ? List.<FileSource>of() : new ArrayList<>(OPEN)) {
            Object key = source.whenOpened.fileKey();
            if (identity.equals(key == null ? identityOf(source.path) : Optional.of(key))) {
                source.switchToCopy();
            }
        }
    }

    private synchronized void switchToCopy() throws IOException {
        if (channel.isOpen()) {
            copy = SpooledSource.of(Channels.newInputStream(channel.position(0)), length());
            channel.close();
        }
        OPEN.remove(this);
    }

    @Override
    public long length() {
        return whenOpened.size();
    }

    @Override
    @SuppressWarnings("ByteBufferBackingArray") // The buffer is always one that this class wrapped.
    public synchronized void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        ByteSource kept = copy;
        if (kept != null) {
            if (offset + count > kept.length()) {
                throw new IOException(CHANGED);
            }
            kept.read(offset, target, targetOffset, count);
            return;
        }
        if (lastTarget.array() != target) {
            lastTarget = ByteBuffer.wrap(target);
        }
        for (int done = 0; done < count; ) {
            int start = targetOffset + done;
            lastTarget.limit(start + Math.min(count - done, MAX_READ)).position(start);
            int got = channel.read(lastTarget, offset + done);
            if (got < 0) {
                throw new IOException(CHANGED);
            }
            done += got;
        }
    }

    /** A file that was deleted, or had another renamed over it, is unchanged: the open handle still reads it. */
    @Override
    public void requireUnchanged() throws IOException {
        BasicFileAttributes now;
        try {
            now = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (FileSystemException gone) {
            return;
        }
        boolean rewritten = now.size() != length() || !now.lastModifiedTime().equals(whenOpened.lastModifiedTime());
        if (rewritten && copy == null && !isAnotherFile(now)) {
            throw new IOException(CHANGED);
        }
    }

    @Override
    public boolean isReplaced() {
        try {
            return copy != null || isAnotherFile(Files.readAttributes(path, BasicFileAttributes.class));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Windows gives no keys. There the path names another file if that has another size than the open one. */
    private boolean isAnotherFile(BasicFileAttributes now) throws IOException {
        return whenOpened.fileKey() == null
                ? now.size() != length() && channel.size() == length()
                : !whenOpened.fileKey().equals(now.fileKey());
    }

    /** A key for the file that a path names, under any name or link. Windows gives none, so there it is the real path. */
    static Optional<Object> identityOf(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return Optional.of(key == null ? file.toRealPath() : key);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        OPEN.remove(this);
        channel.close();
        ByteSource kept = copy;
        if (kept != null) {
            kept.close();
        }
    }
}
