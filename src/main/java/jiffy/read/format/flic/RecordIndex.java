package jiffy.read.format.flic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jiffy.read.document.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The offsets of a file's records, which are its frame chunks, including ring frames; and the other chunks and faults
 * between them. It takes ten bytes for each record.
 */
public final class RecordIndex {
    /** The limit is for each kind of fault, so that many harmless ones cannot crowd out one that matters. */
    private static final int MAX_FAULTS = 200;

    private int[] offsets = new int[64];
    private int[] lengths = new int[64];
    private char[] delays = new char[64];
    private int count;
    private final List<NonFrameChunk> nonFrameChunks = new ArrayList<>();
    private final List<WalkFault> faults = new ArrayList<>();
    private final Map<WalkFaultKind, Integer> faultCounts = new EnumMap<>(WalkFaultKind.class);

    /**
     * A top-level chunk that is no frame.
     *
     * @param length the bytes that it takes up in the file
     * @param nextRecord the record that follows it
     */
    public record NonFrameChunk(int type, long offset, long length, int nextRecord) {
        public long end() {
            return offset + length;
        }
    }

    /** What can be wrong between frames. */
    enum WalkFaultKind {
        WRONG_SIZE,
        /** Too few bytes between two frames to have been a frame. */
        STRAY_BYTES,
        /** Enough bytes between two frames to have been a frame. */
        GAP,
        SECOND_HEADER,
        CUT,
        TRAILING_BYTES
    }

    /** A fault at a record, or just before it. */
    record WalkFault(WalkFaultKind kind, int record, long offset) {}

    public void add(long offset, long end, int delayMillis) {
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * count);
            lengths = Arrays.copyOf(lengths, 2 * count);
            delays = Arrays.copyOf(delays, 2 * count);
        }
        offsets[count] = (int) offset;
        lengths[count] = (int) (end - offset);
        delays[count++] = (char) delayMillis;
    }

    void addNonFrameChunk(int type, long offset, long length) {
        nonFrameChunks.add(new NonFrameChunk(type, offset, length, count));
    }

    /** Records a fault at the record that comes next. */
    void addFault(WalkFaultKind kind, long offset) {
        if (faultCounts.merge(kind, 1, Integer::sum) <= MAX_FAULTS) {
            faults.add(new WalkFault(kind, count, offset));
        }
    }

    public int count() {
        return count;
    }

    public long offset(int record) {
        return offsets[record];
    }

    int length(int record) {
        return lengths[record];
    }

    /** The offset that bounds the decoding of a record. */
    public long end(int record) {
        return offset(record) + lengths[record];
    }

    /** A record's own delay, or 0. */
    int delayMillis(int record) {
        return delays[record];
    }

    /** The record that starts at an offset, or {@link Timeline#NONE}. */
    public int recordAt(long offset) {
        int found = offset > Integer.MAX_VALUE ? -1 : Arrays.binarySearch(offsets, 0, count, (int) offset);
        return Math.max(Timeline.NONE, found);
    }

    public List<NonFrameChunk> nonFrameChunks() {
        return nonFrameChunks;
    }

    /** The first chunk of a type, or null. */
    public @Nullable NonFrameChunk first(int type) {
        for (NonFrameChunk other : nonFrameChunks) {
            if (other.type() == type) {
                return other;
            }
        }
        return null;
    }

    List<WalkFault> faults() {
        return faults;
    }
}
