package jiffy.files.archive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceSlice;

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
    /** A track lasts at least four seconds. */
    private static final int MIN_TRACK_SECTORS = 300;

    private static final byte[] SYNC = {0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0};

    /** The data of a raw image, or else the source as it is. */
    static ByteSource unwrap(ByteSource source) throws IOException {
        if (source.length() >= WITH_SYNC && hasSync(source, 0)) {
            boolean subchannels = !hasSync(source, WITH_SYNC) && hasSync(source, WITH_SUBCHANNELS);
            return new RawCdImage(
                    source, subchannels ? WITH_SUBCHANNELS : WITH_SYNC, source.read(15, 1)[0] == 2 ? 24 : 16);
        }
        long track = dataTrackAfterMusic(source);
        if (track > 0) {
            return unwrap(new SourceSlice(source, track, source.length() - track, () -> {}));
        }
        ByteSource mode2 = new RawCdImage(source, WITHOUT_SYNC, 8);
        return !hasVolume(source) && hasVolume(mode2) ? mode2 : source;
    }

    /** The offset of a data track that follows music, whose sectors have no sync pattern; 0 if there is none. */
    private static long dataTrackAfterMusic(ByteSource source) throws IOException {
        long sectors = source.length() % WITH_SYNC == 0 ? source.length() / WITH_SYNC : 0;
        long stride = Math.max(1, Math.min(MIN_TRACK_SECTORS, sectors / 8));
        long sector = 0;
        while (sector < sectors && !hasSync(source, sector * WITH_SYNC)) {
            sector += stride;
        }
        // The track may open with a gap of empty sectors, so it is placed by its first volume descriptor.
        for (long at = Math.max(VOLUME_SECTOR, sector - stride);
                sector < sectors && at < Math.min(sectors, sector + 2 * MIN_TRACK_SECTORS);
                at++) {
            long start = (at - VOLUME_SECTOR) * WITH_SYNC;
            if (hasSync(source, start)
                    && hasVolume(unwrap(new SourceSlice(source, start, source.length() - start, () -> {})))) {
                return start;
            }
        }
        return 0;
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
