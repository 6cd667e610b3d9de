package jiffy.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/**
 * A stretch of another source.
 *
 * @param owner what to close with it
 */
public record SourceSlice(ByteSource whole, long start, long length, Closeable owner) implements ByteSource {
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
    public Optional<Object> identity() {
        return whole.identity();
    }

    @Override
    public void close() throws IOException {
        owner.close();
    }
}
