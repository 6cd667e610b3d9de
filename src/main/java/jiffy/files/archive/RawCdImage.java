package jiffy.files.archive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import jiffy.io.source.ByteSource;

/**
 * The data of a raw CD image, such as a BIN, in which each 2,048 bytes lie between a sector's header and its error
 * codes.
 */
record RawCdImage(ByteSource image, int sectorBytes, int dataOffset) implements ByteSource {
    static final int DATA = 2048;

    /** Where an ISO 9660 volume's descriptors begin. */
    static final int VOLUME_SECTOR = 16;

    private static final int WITH_SYNC = 2352;
    private static final int WITH_SUBCHANNELS = 2448;
    private static final int WITHOUT_SYNC = 2336;
    private static final byte[] SYNC = {0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0};

    /** The data of a raw image, or else the source as it is. */
    static ByteSource unwrap(ByteSource source) throws IOException {
        if (source.length() >= WITH_SYNC && hasSync(source, 0)) {
            boolean subchannels = !hasSync(source, WITH_SYNC) && hasSync(source, WITH_SUBCHANNELS);
            return new RawCdImage(
                    source, subchannels ? WITH_SUBCHANNELS : WITH_SYNC, source.read(15, 1)[0] == 2 ? 24 : 16);
        }
        ByteSource mode2 = new RawCdImage(source, WITHOUT_SYNC, 8);
        return !hasVolume(source) && hasVolume(mode2) ? mode2 : source;
    }

    private static boolean hasSync(ByteSource source, long offset) throws IOException {
        return Arrays.equals(source.read(offset, SYNC.length), SYNC);
    }

    /** Whether a CD's data holds an ISO 9660 volume. */
    static boolean hasVolume(ByteSource data) throws IOException {
        return new String(data.read((long) VOLUME_SECTOR * DATA + 1, 5), StandardCharsets.ISO_8859_1).equals("CD001");
    }

    @Override
    public long length() {
        return image.length() / sectorBytes * DATA;
    }

    @Override
    public void read(long offset, byte[] target, int targetOffset, int count) throws IOException {
        for (int done = 0; done < count; ) {
            long at = offset + done;
            int sectors = (int) Math.min(64, (at % DATA + count - done + DATA - 1) / DATA);
            byte[] raw = image.read(at / DATA * sectorBytes, sectors * sectorBytes);
            for (int sector = 0; sector < sectors; sector++) {
                int skipped = sector == 0 ? (int) (at % DATA) : 0;
                int part = Math.min(DATA - skipped, count - done);
                System.arraycopy(raw, sector * sectorBytes + dataOffset + skipped, target, targetOffset + done, part);
                done += part;
            }
        }
    }

    @Override
    public void requireUnchanged() throws IOException {
        image.requireUnchanged();
    }
}
