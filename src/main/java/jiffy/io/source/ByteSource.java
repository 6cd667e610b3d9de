package jiffy.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** Random access to a file's bytes. Any number of threads may read at once. */
public interface ByteSource extends Closeable {
    /** The length at the time of opening. */
    long length();

    /** Fills {@code count} bytes of {@code target}, or fails: the range must lie within {@link #length}. */
    void read(long offset, byte[] target, int targetOffset, int count) throws IOException;

    /** Reads a range into a new array, shorter where the source ends first. */
    default byte[] read(long offset, int count) throws IOException {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(count, length() - offset))];
        if (bytes.length > 0) {
            read(offset, bytes, 0, bytes.length);
        }
        return bytes;
    }

    /** Fails if the bytes were rewritten since opening, so that what was indexed no longer holds. */
    default void requireUnchanged() throws IOException {}

    /** A warning for the user if the bytes are known to be corrupt, as when an archive's checksum fails. */
    default Optional<String> damage() {
        return Optional.empty();
    }

    /** The name that an archive stores just before these bytes, as part of the same entry; mostly there is none. */
    default byte[] storedName() {
        return new byte[0];
    }

    /** Whether another file has been moved to this one's path. This source still reads the old one. */
    default boolean isReplaced() {
        return false;
    }

    @Override
    default void close() throws IOException {}

    /** A source over an array, which is not copied. */
    static ByteSource of(byte[] bytes) {
        return new ByteSource() {
            @Override
            public long length() {
                return bytes.length;
            }

            @Override
            public void read(long offset, byte[] target, int targetOffset, int count) {
                System.arraycopy(bytes, (int) offset, target, targetOffset, count);
            }
        };
    }
}
