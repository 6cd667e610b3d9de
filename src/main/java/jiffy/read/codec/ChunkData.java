package jiffy.read.codec;

import java.util.EnumSet;
import java.util.Set;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ReadWindow;

/**
 * A reused view of one chunk's data. Writers often misstate a chunk's size, so reading is bounded by the end of the
 * frame; the stated size is there for the chunks that have no other end.
 */
public final class ChunkData {
    private final Set<Fault> faults = EnumSet.noneOf(Fault.class);

    byte[] bytes = {};
    int position;
    int limit;

    /** The most bytes by which a packet passed the end of its row. */
    int overshoot;

    /** Where the chunk says that it ends; may lie past {@link #limit}. */
    long statedEnd;

    /** Points at a chunk's data. {@code bytes} must go on for {@link ReadWindow#SLACK} after {@code limit}. */
    public void reset(byte[] bytes, int start, long statedLength, int limit) {
        this.bytes = bytes;
        this.position = start;
        this.statedEnd = start + statedLength;
        this.limit = limit;
        overshoot = 0;
        faults.clear();
    }

    /** The first byte that the decoder did not use. */
    public int position() {
        return position;
    }

    public int overshoot() {
        return overshoot;
    }

    public boolean isFaultless() {
        return faults.isEmpty();
    }

    public boolean hasFault(Fault fault) {
        return faults.contains(fault);
    }

    void report(Fault fault) {
        faults.add(fault);
    }

    /** Tells whether so many bytes remain, and reports it if not. */
    boolean require(int count) {
        if (limit - position < count) {
            report(Fault.RAN_OUT);
            return false;
        }
        return true;
    }

    /** The bytes before the chunk's stated end, for chunks that end by their size. */
    int statedRemaining() {
        return (int) (Math.min(statedEnd, limit) - position);
    }

    int u8() {
        return bytes[position++] & 0xFF;
    }

    int i8() {
        return bytes[position++];
    }

    int u16() {
        position += 2;
        return LittleEndian.u16(bytes, position - 2);
    }
}
