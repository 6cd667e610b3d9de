package jiffy.files.archive;

import java.io.IOException;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;

/**
 * Ultima VII's archives begin each FLIC's entry with a name of eight bytes, which a replacement needs too. A search
 * finds the header after it, so the archive's own structure has to tell that there is one.
 *
 * <pre>
 * Flex: 80 u32 0xFFFF1A00, u32 entries; 128 u32 offset, u32 size for each
 * IFF:  FORM; each chunk is 4 letters, a big-endian u32 size, and its data
 * </pre>
 */
final class StoredNames {
    private static final int NAME_BYTES = 8;
    private static final long FLEX_MAGIC = 0xFFFF1A00L;
    private static final int FLEX_TABLE = 128;

    private StoredNames() {}

    /** The name of the FLIC whose header is at an offset, or nothing. */
    static byte[] before(ByteSource archive, long header) throws IOException {
        ReadWindow file = new ReadWindow(archive, 4096);
        long entry = header - NAME_BYTES;
        boolean named = entry >= 20 && (isFlexEntry(file, entry) || isIffChunk(file, entry));
        return named ? archive.read(entry, NAME_BYTES) : new byte[0];
    }

    private static boolean isFlexEntry(ReadWindow file, long entry) throws IOException {
        long end = file.u32(80) == FLEX_MAGIC ? Math.min(entry, FLEX_TABLE + 8 * file.u32(84)) : 0;
        for (long at = FLEX_TABLE; at < end; at += 8) {
            if (file.u32(at) == entry) {
                return true;
            }
        }
        return false;
    }

    private static boolean isIffChunk(ReadWindow file, long data) throws IOException {
        long size = Integer.toUnsignedLong(Integer.reverseBytes((int) file.u32(data - 4)));
        return file.tag(0).equals("FORM")
                && file.tag(data - 8).matches("[A-Z ]{4}")
                && size > NAME_BYTES
                && data + size <= file.length();
    }
}
