package jiffy.files.archive;

import java.io.IOException;
import jiffy.io.source.ByteSource;
import org.jspecify.annotations.Nullable;

/** A container's file, which can be closed while nobody needs it. The next read opens it again. */
final class ReopeningSource implements ByteSource {
    private final OpenContainers.Key key;
    private final long length;
    private @Nullable ByteSource open;

    ReopeningSource(OpenContainers.Key key) throws IOException {
        this.key = key;
        ByteSource first = key.location().open();
        open = first;
        length = first.length();
    }

    private synchronized ByteSource opened() throws IOException {
        if (open == null) {
            if (!key.equals(OpenContainers.Key.of(key.location()))) {
                throw new IOException("The file was changed on disk while it was being read.");
            }
            open = key.location().open();
        }
        return open;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public synchronized void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        opened().read(offset, target, targetOffset, count);
    }

    @Override
    public synchronized void requireUnchanged() throws IOException {
        opened().requireUnchanged();
    }

    @Override
    public synchronized boolean isReplaced() {
        return open != null && open.isReplaced();
    }

    @Override
    public synchronized void close() throws IOException {
        ByteSource closing = open;
        open = null;
        if (closing != null) {
            closing.close();
        }
    }
}
