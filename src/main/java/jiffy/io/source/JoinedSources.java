package jiffy.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * Several sources that are read for one purpose. Its bytes are the first one's, and it is unchanged only while all are.
 *
 * @param owners what to close with it
 */
public record JoinedSources(List<ByteSource> sources, List<? extends Closeable> owners) implements ByteSource {
    @Override
    public long length() {
        return sources.get(0).length();
    }

    @Override
    public void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        sources.get(0).read(offset, target, targetOffset, count);
    }

    @Override
    public void requireUnchanged() throws IOException {
        for (ByteSource source : sources) {
            source.requireUnchanged();
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable owner : owners) {
            owner.close();
        }
    }
}
