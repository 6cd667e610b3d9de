package jiffy.files.archive;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import jiffy.io.Progress;
import jiffy.io.source.SpooledSource;
import jiffy.model.RefusedFileException;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.jspecify.annotations.Nullable;

/** Unpacks a stream up to its end or its first error. The bytes before an error are kept, and marked as damaged. */
final class Unpacker extends FilterInputStream {
    /** What a stream may ask for to be unpacked. The highest presets of xz and 7-Zip need a quarter of this. */
    static final int MAX_MEMORY_KIB = 1 << 20;

    /** The damage of a stream that only ends early. What it has given before that is right. */
    static final String CUT_OFF = "The archive's data for this file is cut off.";

    private final CRC32 checksum = new CRC32();
    private final Progress progress;
    private @Nullable String damage;

    private Unpacker(InputStream in, Progress progress) {
        super(in);
        this.progress = progress;
    }

    /** Lets work on this thread be cancelled in the middle of a large entry. */
    static final ThreadLocal<Progress> PROGRESS = ThreadLocal.withInitial(() -> done -> {});

    /** @param expectedChecksum a CRC-32, or negative if the stream checks its own */
    static SpooledSource unpack(InputStream packed, long maxBytes, long expectedChecksum) throws IOException {
        try (Unpacker in = new Unpacker(packed, PROGRESS.get())) {
            SpooledSource bytes = SpooledSource.of(in, maxBytes);
            if (in.damage != null) {
                bytes.markDamaged(in.damage);
            } else if (expectedChecksum >= 0 && in.checksum.getValue() != expectedChecksum) {
                bytes.markDamaged("The archive's checksum says that this file is corrupt.");
            }
            return bytes;
        }
    }

    @Override
    public int read(byte[] target, int offset, int count) throws RefusedFileException {
        progress.report(0);
        try {
            int got = damage != null ? -1 : in.read(target, offset, count);
            checksum.update(target, offset, Math.max(0, got));
            return got;
        } catch (MemoryLimitException greedy) {
            throw needsTooMuchMemory();
        } catch (PasswordRequiredException locked) {
            throw hasPassword();
        } catch (IOException | RuntimeException corrupt) {
            // Commons Compress throws unchecked exceptions on some corrupt streams.
            // Its bzip2 reader tells of an early end only by its message.
            boolean cut = corrupt instanceof EOFException || "Unexpected end of stream".equals(corrupt.getMessage());
            damage = cut ? CUT_OFF : "The archive's data for this file is cut off or corrupt.";
            return -1;
        }
    }

    static RefusedFileException needsTooMuchMemory() {
        return new RefusedFileException("Unpacking this needs more than the limit of 1 GiB of memory.");
    }

    static RefusedFileException hasPassword() {
        return new RefusedFileException(
                "This 7z archive has a password, and Jiffy cannot unlock it; unpack it with another program.");
    }
}
