package jiffy.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * A stream's bytes in a temporary file, for random access. The file is gone once this is closed or the process ends.
 */
public final class SpooledSource implements ByteSource {
    private final FileChannel channel;
    private long length;

    private SpooledSource() throws IOException {
        channel = FileChannel.open(
                Files.createTempFile("jiffy", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Reads a stream to its end, or to one byte past a limit, so that the caller can tell that there was more. */
    public static SpooledSource of(InputStream in, long maxBytes) throws IOException {
        SpooledSource spool = new SpooledSource();
        try {
            byte[] block = new byte[64 * 1024];
            for (int got;
                    spool.length <= maxBytes
                            && (got = in.read(block, 0, (int) Math.min(block.length, maxBytes + 1 - spool.length)))
                                    >= 0; ) {
                for (ByteBuffer bytes = ByteBuffer.wrap(block, 0, got); bytes.hasRemaining(); ) {
                    spool.length += spool.channel.write(bytes);
                }
            }
            return spool;
        } catch (IOException | RuntimeException failure) {
            spool.close();
            throw failure;
        }
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int got = channel.read(
                    ByteBuffer.wrap(target, targetOffset + done, Math.min(count - done, 1 << 20)), offset + done);
            if (got < 0) {
                throw new EOFException();
            }
            done += got;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
