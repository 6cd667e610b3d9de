package jiffy.io.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import jiffy.io.WriteException;
import org.jspecify.annotations.Nullable;

/**
 * A stream's bytes, kept for random access: in memory while they are few, and otherwise in a temporary file that is
 * gone once this is closed or the process ends.
 */
public final class SpooledSource implements ByteSource {
    private static final int MAX_MEMORY_BYTES = 2 << 20;
    private static final int MAX_READ = 1 << 20;

    private byte[] memory = {};
    private @Nullable FileChannel file;
    private long length;
    private Optional<String> damage = Optional.empty();

    /** Reads a stream to its end, or to one byte past a limit, so that the caller can tell that there was more. */
    public static SpooledSource of(InputStream in, long maxBytes) throws IOException {
        SpooledSource spool = new SpooledSource();
        try {
            byte[] block = new byte[64 * 1024];
            for (int got;
                    spool.length <= maxBytes
                            && (got = in.read(block, 0, (int) Math.min(block.length, maxBytes + 1 - spool.length)))
                                    >= 0; ) {
                spool.append(block, got);
            }
            return spool;
        } catch (IOException | RuntimeException failure) {
            spool.close();
            throw failure;
        }
    }

    /** Adds bytes at the end, before any are read. */
    public void append(byte[] bytes, int count) throws IOException {
        if (file == null && length + count > MAX_MEMORY_BYTES) {
            file = FileChannel.open(
                    Files.createTempFile("jiffy", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            write(file, memory, (int) length);
            memory = new byte[0];
        }
        if (file == null) {
            memory = memory.length < length + count
                    ? Arrays.copyOf(memory, (int) Math.min(MAX_MEMORY_BYTES, 2 * length + count))
                    : memory;
            System.arraycopy(bytes, 0, memory, (int) length, count);
        } else {
            write(file, bytes, count);
        }
        length += count;
    }

    private static void write(FileChannel channel, byte[] bytes, int count) throws IOException {
        try {
            for (ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, count); buffer.hasRemaining(); ) {
                channel.write(buffer);
            }
        } catch (IOException failure) {
            throw new WriteException("A temporary file", failure);
        }
    }

    public void markDamaged(String sentence) {
        damage = Optional.of(sentence);
    }

    @Override
    public Optional<String> damage() {
        return damage;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        if (file == null) {
            System.arraycopy(memory, (int) offset, target, targetOffset, count);
            return;
        }
        for (int done = 0; done < count; ) {
            int got = file.read(
                    ByteBuffer.wrap(target, targetOffset + done, Math.min(count - done, MAX_READ)), offset + done);
            if (got < 0) {
                throw new EOFException();
            }
            done += got;
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
