package jiffy.read.format.video;

import java.io.IOException;
import jiffy.io.source.ReadWindow;

/** Reads the big-endian numbers of a QuickTime film. */
record Atoms(ReadWindow window) {
    String tag(long at) throws IOException {
        return window.tag(at);
    }

    int u16(long at) throws IOException {
        return Character.reverseBytes((char) window.u16(at));
    }

    long u32(long at) throws IOException {
        return (long) u16(at) << 16 | u16(at + 2);
    }

    /** A 64-bit value, capped at 48 bits. That is past the end of any file, and sums of such values cannot overflow. */
    long u64(long at) throws IOException {
        return Math.min(u32(at), 0xFFFF) << 32 | u32(at + 4);
    }

    /** Whether the atom whose data starts here is of version 1, in which times have 64 bits. */
    boolean isWide(long data) throws IOException {
        return u16(data) >> 8 == 1;
    }

    /** Where the atom after the one at an offset starts; the file's end if its size makes no sense. */
    long after(long at) throws IOException {
        long size = u32(at) == 1 ? u64(at + 8) : u32(at);
        return size < 8 || size > window.length() ? window.length() : at + size;
    }
}
