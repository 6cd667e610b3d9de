package jiffy.read.format.flic;

import java.io.IOException;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.read.codec.ChunkType;

/** Searches forward for bytes that are plausibly a frame header. */
final class FrameSearch {
    private static final int PROBE_BYTES = ChunkType.FRAME_HEADER_BYTES + ChunkType.HEADER_BYTES;
    private static final int MAX_CHUNKS = 256;

    private final ReadWindow window;
    private final long length;

    /** The start and the result of the last search. A later search that starts between the two has the same result. */
    private long searchedFrom = Long.MAX_VALUE;

    private long found;

    FrameSearch(ByteSource source) {
        window = new ReadWindow(source, 64 * 1024);
        length = source.length();
    }

    /** The offset of the next plausible frame, or the file's length. */
    long from(long start) throws IOException {
        if (start < searchedFrom || start > found) {
            searchedFrom = start;
            found = scan(start);
        }
        return found;
    }

    private long scan(long start) throws IOException {
        for (long at = start; at + ChunkType.FRAME_HEADER_BYTES <= length; at++) {
            int place = window.load(at, (int) Math.min(PROBE_BYTES, length - at));
            if (ChunkType.isFrame(LittleEndian.u16(window.bytes(), place + 4)) && isPlausible(place, length - at)) {
                return at;
            }
        }
        return length;
    }

    private boolean isPlausible(int place, long remaining) {
        byte[] bytes = window.bytes();
        long size = LittleEndian.u32(bytes, place);
        int chunks = LittleEndian.u16(bytes, place + 6);
        if (size < ChunkType.FRAME_HEADER_BYTES || size > remaining + 1 || chunks > MAX_CHUNKS) {
            return false;
        }
        if (chunks == 0) {
            return size < 2 * ChunkType.FRAME_HEADER_BYTES;
        }
        int firstType = LittleEndian.u16(bytes, place + ChunkType.FRAME_HEADER_BYTES + 4);
        return Math.min(size, remaining) >= PROBE_BYTES && firstType > 0 && firstType < 256;
    }
}
