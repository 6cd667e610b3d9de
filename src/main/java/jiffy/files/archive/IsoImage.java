package jiffy.files.archive;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;

/**
 * Reads the names on a CD image in ISO 9660, or the long ones of its Joliet extension.
 *
 * <pre>
 * Volume descriptor, from sector 16: 0 u8 type, 1 "CD001", 88 Joliet's escape "%/", 156 the root's record
 * Directory record: 0 u8 size, 1 u8 sectors of attributes, 2 u32 sector, 10 u32 length, 25 u8 flags,
 *                   26 u8 interleaving, 32 u8 name's length, 33 name
 * </pre>
 */
final class IsoImage {
    static final Container.Kind KIND = new Container.Kind(
            (head, source) -> RawCdImage.hasVolume(RawCdImage.unwrap(source)), (source, location) -> open(source));

    private static final int SECTOR = RawCdImage.DATA;
    private static final int MAX_DESCRIPTORS = 32;
    private static final int PRIMARY = 1;
    private static final int SUPPLEMENTARY = 2;
    private static final int LAST = 255;
    private static final int ROOT_RECORD = 156;
    private static final int NAME = 33;
    private static final int DIRECTORY = 2;

    /** A Macintosh resource fork, which has the name of the file that it belongs to. */
    private static final int ASSOCIATED = 4;

    private static final int MAX_PATH_CHARACTERS = 1024;

    /** Only the descriptors and the tables of paths come before the root directory. */
    private static final int MAX_SECTORS_BEFORE_ROOT = 1024;

    private final ByteSource data;
    private final Charset charset;
    private final EntryTable<Extent> files = new EntryTable<>();
    private final Queue<Directory> unread = new ArrayDeque<>();

    /** Each sector is read once, so directories that contain each other end. */
    private final Set<Long> sectorsRead = new HashSet<>();

    private int records;
    private long firstSector;
    private StoredEntries.Listing listing = StoredEntries.Listing.WHOLE;

    private record Directory(String path, Extent extent) {}

    private IsoImage(ByteSource data, Charset charset) {
        this.data = data;
        this.charset = charset;
    }

    private static Container open(ByteSource source) throws IOException {
        SearchedFile whole = new SearchedFile(source);
        byte[] volume = bestVolume(whole.data());
        IsoImage image =
                new IsoImage(whole.data(), isJoliet(volume) ? StandardCharsets.UTF_16BE : Charset.forName("IBM437"));
        image.findFirstSector(LittleEndian.u32(volume, ROOT_RECORD + 2));
        image.unread.add(new Directory("", image.extentAt(volume, ROOT_RECORD)));
        while (!image.unread.isEmpty()) {
            image.read(image.unread.remove());
        }
        // With too many names to list, the image can still be searched.
        return image.records > ArchiveSearch.MAX_ENTRIES
                ? new StoredEntries("CD image", whole, new EntryTable<>(), StoredEntries.Listing.TOO_LONG)
                : new StoredEntries("CD image", whole, image.files, image.listing);
    }

    /**
     * A data track that follows music may count its sectors from the start of the disc. The root directory shows by how much,
     * since its first record has its own number.
     */
    private void findFirstSector(long root) throws IOException {
        for (long place = 0; place <= MAX_SECTORS_BEFORE_ROOT && !isRoot(root - firstSector, root); place++) {
            firstSector = isRoot(place, root) ? root - place : 0;
        }
    }

    private boolean isRoot(long place, long number) throws IOException {
        byte[] first = Arrays.copyOf(data.read(place * SECTOR, NAME + 1), NAME + 1);
        return LittleEndian.u32(first, 2) == number
                && (first[25] & DIRECTORY) != 0
                && first[NAME - 1] == 1
                && first[NAME] == 0;
    }

    private static byte[] bestVolume(ByteSource data) throws IOException {
        byte[] best = new byte[SECTOR];
        for (int i = 0; i < MAX_DESCRIPTORS; i++) {
            byte[] volume = sector(data, RawCdImage.VOLUME_SECTOR + i);
            if (isJoliet(volume)) {
                return volume;
            }
            if (Byte.toUnsignedInt(volume[0]) == LAST) {
                break;
            }
            best = volume[0] == PRIMARY && best[0] != PRIMARY ? volume : best;
        }
        return best;
    }

    private static boolean isJoliet(byte[] volume) {
        return volume[0] == SUPPLEMENTARY && volume[88] == '%' && volume[89] == '/';
    }

    private static byte[] sector(ByteSource data, long number) throws IOException {
        return Arrays.copyOf(data.read(number * SECTOR, SECTOR), SECTOR);
    }

    private Extent extentAt(byte[] sector, int at) {
        return new Extent(
                Math.max(0, LittleEndian.u32(sector, at + 2) - firstSector + Byte.toUnsignedInt(sector[at + 1]))
                        * SECTOR,
                LittleEndian.u32(sector, at + 10));
    }

    private void read(Directory directory) throws IOException {
        long end = Math.min(directory.extent().end(), data.length());
        listing = end < directory.extent().end() ? StoredEntries.Listing.CUT_OFF : listing;
        for (long at = directory.extent().offset();
                at < end && records <= ArchiveSearch.MAX_ENTRIES && sectorsRead.add(at);
                at += SECTOR) {
            Unpacker.PROGRESS.get().report(0);
            byte[] sector = sector(data, at / SECTOR);
            for (int start = 0; isRecord(sector, start); start += Byte.toUnsignedInt(sector[start])) {
                add(directory.path(), sector, start);
            }
        }
    }

    /** No record crosses a sector's end; zeros fill the rest. */
    private static boolean isRecord(byte[] sector, int at) {
        return at + NAME < SECTOR
                && at + Byte.toUnsignedInt(sector[at]) <= SECTOR
                && Byte.toUnsignedInt(sector[at]) >= NAME + Math.max(1, Byte.toUnsignedInt(sector[at + NAME - 1]));
    }

    private void add(String folder, byte[] sector, int at) {
        int length = Byte.toUnsignedInt(sector[at + NAME - 1]);
        int flags = sector[at + 25];
        boolean selfOrParent = length == 1 && Byte.toUnsignedInt(sector[at + NAME]) <= 1;
        boolean interleaved = sector[at + 26] != 0;
        String path = folder + new String(sector, at + NAME, length, charset).replaceFirst("\\.?(;\\d+)?$", "");
        if (selfOrParent || interleaved || (flags & ASSOCIATED) != 0 || path.length() > MAX_PATH_CHARACTERS) {
            return;
        }
        records++;
        if ((flags & DIRECTORY) != 0) {
            unread.add(new Directory(path + "/", extentAt(sector, at)));
        } else {
            files.add(path, extentAt(sector, at));
        }
    }
}
