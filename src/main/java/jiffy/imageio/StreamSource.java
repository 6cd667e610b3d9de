package jiffy.imageio;

import java.io.IOException;
import javax.imageio.stream.ImageInputStream;
import jiffy.io.source.ByteSource;
import jiffy.read.document.Limits;

/** The rest of an image stream, from where it stood. The stream stays its owner's to close. */
final class StreamSource implements ByteSource {
    private final ImageInputStream stream;
    private final long start;
    private final long length;

    StreamSource(ImageInputStream stream) throws IOException {
        this.stream = stream;
        start = stream.getStreamPosition();
        length = stream.length() >= 0 ? stream.length() - start : measure(stream);
    }

    /** A stream over a pipe knows its length only once it has been read, which also fills its cache. */
    private static long measure(ImageInputStream stream) throws IOException {
        byte[] block = new byte[64 * 1024];
        long total = 0;
        for (int got = 0; got >= 0 && total <= Limits.MAX_FILE_BYTES; got = stream.read(block)) {
            total += got;
        }
        return total;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public synchronized void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        stream.seek(start + offset);
        stream.readFully(target, targetOffset, count);
    }
}
