package jiffy.read.format.flic;

import java.io.IOException;
import jiffy.io.source.ReadWindow;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the chunks inside a frame. Their sizes are often wrong and their padding optional, so the next chunk is
 * looked for at the stated end, where the decoder stopped, and one byte after each. Reusable, and allocates nothing.
 */
public final class SubChunks {
    /** For {@link #next}, where the chunk was not decoded. */
    public static final long UNKNOWN = -1;

    private final ReadWindow window;
    private long frameEnd;
    private int left;
    private long offset;
    private long statedSize;
    private int type;
    private @Nullable Fault endFault;

    /** How much must be right for six bytes to be taken as a chunk's header. */
    private enum Evidence {
        TYPE_AND_SIZE,
        KNOWN_TYPE,
        /** A size that fits the frame; or a small type, where no chunk has to be found after it. */
        SIZE_OR_LAST
    }

    public SubChunks(ReadWindow window) {
        this.window = window;
    }

    /** Goes to the first chunk of the frame between two offsets; false if it has none. */
    public boolean first(long frameStart, long end) throws IOException {
        frameEnd = end;
        left = end - frameStart < ChunkType.FRAME_HEADER_BYTES ? 0 : window.u16(frameStart + 6);
        offset = frameStart;
        type = ChunkType.FRAME;
        endFault = null;
        long at = frameStart + ChunkType.FRAME_HEADER_BYTES;
        if (left == 0 && end - at > RecordDecoder.MAX_SPARE_BYTES && !isAllZero(at, end)) {
            endFault = Fault.CHUNKS_UNCOUNTED;
        }
        return left > 0 && (tryAt(at, Evidence.KNOWN_TYPE) || tryAt(at, Evidence.SIZE_OR_LAST) || endEarly(at));
    }

    /** Goes to the next chunk, given the end of the data that the present one used; false if there is none. */
    public boolean next(long usedEnd) throws IOException {
        if (left == 0) {
            return false;
        }
        long stated = statedSize >= ChunkType.HEADER_BYTES ? statedEnd() : UNKNOWN;
        long trusted = stated >= usedEnd ? stated : UNKNOWN;
        return tryNear(trusted, Evidence.TYPE_AND_SIZE)
                || tryNear(usedEnd, Evidence.TYPE_AND_SIZE)
                || tryAt(stated, Evidence.TYPE_AND_SIZE)
                || tryAt(trusted, Evidence.SIZE_OR_LAST)
                || tryNear(usedEnd, Evidence.KNOWN_TYPE)
                || tryNear(trusted, Evidence.KNOWN_TYPE)
                || tryAt(usedEnd, Evidence.SIZE_OR_LAST)
                || endEarly(trusted != UNKNOWN && trusted <= frameEnd + 1 ? trusted : Math.max(usedEnd, dataOffset()));
    }

    private boolean tryNear(long at, Evidence needed) throws IOException {
        return at != UNKNOWN && (tryAt(at, needed) || tryAt(at + 1, needed));
    }

    private boolean tryAt(long at, Evidence needed) throws IOException {
        if (at == UNKNOWN || at + ChunkType.HEADER_BYTES > frameEnd) {
            return false;
        }
        long size = window.u32(at);
        int found = window.u16(at + 4);
        boolean fits = size >= ChunkType.HEADER_BYTES && at + size <= frameEnd + 1;
        boolean known = ChunkType.isNested(found);
        boolean believed = switch (needed) {
            case TYPE_AND_SIZE -> known && fits;
            case KNOWN_TYPE -> known;
            case SIZE_OR_LAST -> fits || (left == 1 && found > 0 && found < 256);
        };
        if (!believed) {
            return false;
        }
        offset = at;
        statedSize = size;
        type = found;
        left--;
        return true;
    }

    /**
     * Records why the chunks ended before their count. If the frame has no bytes left, the count was only too high. If
     * it has, even zeros, a chunk is lost.
     */
    private boolean endEarly(long at) {
        endFault = at + ChunkType.HEADER_BYTES > frameEnd ? Fault.CHUNKS_OVERCOUNTED : Fault.CHUNKS_LOST;
        return false;
    }

    private boolean isAllZero(long from, long to) throws IOException {
        long at = from;
        while (at + 2 <= to && window.u16(at) == 0) {
            at += 2;
        }
        return at + 2 > to;
    }

    /**
     * Whether the present chunk's stated size is confirmed by what follows it: the frame's end, or the next chunk. If
     * so, and the decoder stopped elsewhere ({@code usedEnd}), it is the data that is corrupt and not the size.
     */
    boolean isSizeConfirmed(long usedEnd) throws IOException {
        if (left == 0) {
            return Math.abs(statedEnd() - frameEnd) <= 1;
        }
        return isHeaderNear(statedEnd()) && !isHeaderNear(usedEnd);
    }

    private boolean isHeaderNear(long at) throws IOException {
        return at + ChunkType.HEADER_BYTES <= frameEnd
                && (ChunkType.isNested(window.u16(at + 4)) || ChunkType.isNested(window.u16(at + 5)));
    }

    /** Why the chunks ended before their count, or null if they did not. */
    @Nullable
    Fault endFault() {
        return endFault;
    }

    public int type() {
        return type;
    }

    public long offset() {
        return offset;
    }

    public long statedSize() {
        return statedSize;
    }

    long statedEnd() {
        return offset + statedSize;
    }

    public long dataOffset() {
        return offset + ChunkType.HEADER_BYTES;
    }

    /** The stated data, as far as the frame holds it. */
    public int dataLength() {
        return (int) Math.max(0, Math.min(statedEnd(), frameEnd) - dataOffset());
    }
}
