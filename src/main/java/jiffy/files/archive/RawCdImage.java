package jiffy.files.archive;

import java.io.IOException;
import java.util.Arrays;
import jiffy.io.source.ByteSource;

/**
 * The data of a raw CD image, such as a BIN, in which each 2,048 bytes lie between a sector's header and its error
 * codes.
 */
record RawCdImage(ByteSource image, int dataOffset) implements ByteSource {
    private static final int SECTOR = 2352;
    private static final int DATA = 2048;
    private static final byte[] SYNC = {0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0};

    /** The data of a raw image, or else the source as it is. */
    static ByteSource unwrap(ByteSource source) throws IOException {
        byte[] header = source.read(0, 16);
        boolean raw = source.length() >= SECTOR && Arrays.equals(header, 0, SYNC.length, SYNC, 0, SYNC.length);
        return raw ? new RawCdImage(source, header[15] == 2 ? 24 : 16) : source;
    }

    @Override
    public long length() {
        return image.length() / SECTOR * DATA;
    }

    @Override
    public void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        for (int done = 0; done < count; ) {
            long at = offset + done;
            int sectors = (int) Math.min(64, (at % DATA + count - done + DATA - 1) / DATA);
            byte[] raw = image.read(at / DATA * SECTOR, sectors * SECTOR);
            for (int sector = 0; sector < sectors; sector++) {
                int skipped = sector == 0 ? (int) (at % DATA) : 0;
                int part = Math.min(DATA - skipped, count - done);
                System.arraycopy(raw, sector * SECTOR + dataOffset + skipped, target, targetOffset + done, part);
                done += part;
            }
        }
    }

    @Override
    public void requireUnchanged() throws IOException {
        image.requireUnchanged();
    }
}
