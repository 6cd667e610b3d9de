package jiffy.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/**
 * A stretch of another source.
 *
 * @param owner what to close with it
 */
@SuppressWarnings("ArrayRecordComponent") // Sources are never compared.
public record SourceSlice(ByteSource whole, long start, long length, Closeable owner, byte[] storedName)
        implements ByteSource {

    public SourceSlice(ByteSource whole, long start, long length, Closeable owner) {
        this(whole, start, length, owner, whole.storedName());
    }

    @Override
    public void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        whole.read(start + offset, target, targetOffset, count);
    }

    @Override
    public void requireUnchanged() throws IOException {
        whole.requireUnchanged();
    }

    @Override
    public Optional<String> damage() {
        return whole.damage();
    }

    @Override
    public boolean isReplaced() {
        return whole.isReplaced();
    }

    @Override
    public void close() throws IOException {
        owner.close();
    }
}
