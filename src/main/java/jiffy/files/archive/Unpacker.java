package jiffy.files.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import jiffy.io.Progress;
import jiffy.io.source.SpooledSource;
import jiffy.model.RefusedFileException;
import org.apache.commons.compress.MemoryLimitException;

/** Unpacks a stream up to its end or its first error. The bytes before an error are kept, and marked as damaged. */
final class Unpacker extends FilterInputStream {
    /** What a stream may ask for to be unpacked. The highest presets of xz and 7-Zip need a quarter of this. */
    static final int MAX_MEMORY_KIB = 1 << 20;

    private final CRC32 checksum = new CRC32();
    private final Progress progress;
    private boolean broken;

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
            if (in.broken || (expectedChecksum >= 0 && in.checksum.getValue() != expectedChecksum)) {
                bytes.markDamaged(
                        in.broken
                                ? "The archive's data for this file is cut off or corrupt."
                                : "The archive's checksum says that this file is corrupt.");
            }
            return bytes;
        }
    }

    @Override
    public int read(byte[] target, int offset, int count) throws RefusedFileException {
        progress.report(0);
        try {
            int got = broken ? -1 : in.read(target, offset, count);
            checksum.update(target, offset, Math.max(0, got));
            return got;
        } catch (MemoryLimitException greedy) {
            throw needsTooMuchMemory();
        } catch (IOException | RuntimeException corrupt) {
            // Commons Compress throws unchecked exceptions on some corrupt streams.
            broken = true;
            return -1;
        }
    }

    static RefusedFileException needsTooMuchMemory() {
        return new RefusedFileException("Unpacking this needs more than the limit of 1 GiB of memory.");
    }
}
