package jiffy.files.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import jiffy.io.Progress;
import jiffy.io.source.SpooledSource;

/** Unpacks a stream up to its end or its first error. The bytes before an error are kept, and marked as damaged. */
final class Unpacker extends FilterInputStream {
    private final CRC32 checksum = new CRC32();
    private final Progress progress;
    private boolean broken;

    private Unpacker(InputStream in, Progress progress) {
        super(in);
        this.progress = progress;
    }

    /** Lets a search on this thread be cancelled in the middle of a large entry. */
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
    public int read(byte[] target, int offset, int count) {
        progress.report(0);
        try {
            int got = broken ? -1 : in.read(target, offset, count);
            checksum.update(target, offset, Math.max(0, got));
            return got;
        } catch (IOException | RuntimeException corrupt) {
            // Commons Compress throws unchecked exceptions on some corrupt streams.
            broken = true;
            return -1;
        }
    }
}
