package jiffy.io.staging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import jiffy.io.WriteException;

/** A buffered stream to a staged file. Its failures name the target, not the temporary file. */
public final class StagedOutput extends OutputStream {
    private final String target;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(32 * 1024);
    private long flushed;

    StagedOutput(String target, FileChannel channel) {
        this.target = target;
        this.channel = channel;
    }

    /** The number of bytes written. */
    public long position() {
        return flushed + buffer.position();
    }

    /** Overwrites the start of the file, such as a header whose sizes were not yet known. */
    public void rewriteStart(byte[] bytes) throws IOException {
        flush();
        writeAt(0, ByteBuffer.wrap(bytes));
    }

    @Override
    public void write(int value) throws IOException {
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.put((byte) value);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        for (int done = 0; done < count; ) {
            if (!buffer.hasRemaining()) {
                flush();
            }
            int part = Math.min(count - done, buffer.remaining());
            buffer.put(bytes, from + done, part);
            done += part;
        }
    }

    @Override
    public void flush() throws IOException {
        long start = flushed;
        flushed = position();
        try {
            writeAt(start, buffer.flip());
        } finally {
            buffer.clear();
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            flush();
        }
    }

    private void writeAt(long offset, ByteBuffer bytes) throws IOException {
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes, offset + bytes.position());
            }
        } catch (IOException failure) {
            throw new WriteException(target, failure);
        }
    }
}
