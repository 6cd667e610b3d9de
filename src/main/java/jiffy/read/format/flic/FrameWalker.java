package jiffy.read.format.flic;

import java.io.IOException;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.RefusedFileException;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.Limits;
import jiffy.read.format.flic.RecordIndex.WalkFaultKind;

/**
 * Walks a FLIC's top-level chunks once. A frame's size normally leads to the next chunk; failing that, the end of its
 * last sub-chunk is tried, and then a forward search. Every step advances and no byte is searched twice, so the work is
 * linear whatever the file holds.
 */
final class FrameWalker {
    private static final int FRAME_HEADER = ChunkType.FRAME_HEADER_BYTES;

    /** Below this frame size, reading the file straight through is quicker than a separate read for each header. */
    private static final int WORTH_JUMPING_BYTES = 16 * 1024;

    private final ReadWindow window;
    private final FrameSearch search;
    private final Dialect dialect;
    private final long length;
    private final RecordIndex index = new RecordIndex();

    /** Sub-chunk headers that repairs may still read; without a budget, false counts would make the walk quadratic. */
    private long repairSteps;

    FrameWalker(ByteSource source, ReadWindow window, Dialect dialect) {
        this.window = window;
        this.search = new FrameSearch(source);
        this.dialect = dialect;
        this.length = source.length();
        this.repairSteps = 1024 + length / FRAME_HEADER;
    }

    /** Indexes the file as far as so many frame records. */
    RecordIndex walk(int wanted) throws IOException {
        long at = dialect.header.end();
        while (at < length && index.count() < wanted) {
            if (index.count() > Limits.MAX_FRAMES || index.nonFrameChunks().size() > Limits.MAX_FRAMES) {
                throw new RefusedFileException("The file holds more than the limit of 1,000,000 frames or chunks.");
            }
            at = isFrameAt(at) ? walkFrame(at) : walkNonFrame(at);
        }
        window.setReadAhead(FlicReader.READ_AHEAD);
        if (at + 1 < length) {
            index.addFault(WalkFaultKind.TRAILING_BYTES, at);
        }
        return index;
    }

    private long walkFrame(long at) throws IOException {
        if (at + FRAME_HEADER > length) {
            index.addFault(WalkFaultKind.CUT, at);
            return length;
        }
        long size = window.u32(at);
        long end = at + size;
        // If the reserved word after the delay is not 0, the writer left this area uninitialised, so the delay is junk
        // too.
        int delay = window.u16(at + 10) == 0 ? window.u16(at + 8) : 0;
        boolean hasSize = size >= FRAME_HEADER;
        boolean readsThrough =
                hasSize && size < WORTH_JUMPING_BYTES && index.faults().isEmpty();
        window.setReadAhead(readsThrough ? 8 * WORTH_JUMPING_BYTES : FlicReader.READ_AHEAD);
        // A size that is too large can happen to end exactly at the end of the file, so in that case check the
        // sub-chunks' sizes too.
        if (hasSize && isChunkBoundary(end) && (end < length || !isFrameAt(endOfSubChunks(at)))) {
            return accept(at, Math.min(end, length), delay);
        }
        window.setReadAhead(FlicReader.READ_AHEAD);
        long chunksEnd = endOfSubChunks(at);
        if (chunksEnd <= length + 1 && isChunkBoundary(chunksEnd)) {
            index.addFault(WalkFaultKind.WRONG_SIZE, at);
            return accept(at, Math.min(chunksEnd, length), delay);
        }
        if (hasSize && isSkippable(end)) {
            return accept(at, end, delay);
        }
        if (!hasSize && chunksEnd > length) {
            return skipStrayBytes(at);
        }
        long earliestEnd = Math.min(hasSize ? end : Long.MAX_VALUE, chunksEnd);
        long next = search.from(earliestEnd <= length ? earliestEnd : at + FRAME_HEADER);
        if (next == length && earliestEnd > length) {
            return acceptCutFrame(at, delay);
        }
        if (end > next) {
            index.addFault(WalkFaultKind.WRONG_SIZE, at);
        }
        long frameEnd = Math.min(next, Math.max(end, chunksEnd <= length ? chunksEnd : end));
        accept(at, frameEnd, delay);
        noteGap(frameEnd, next);
        return next;
    }

    private long accept(long at, long end, int delay) {
        index.add(at, end, delay);
        return end;
    }

    private long acceptCutFrame(long at, int delay) {
        index.addFault(WalkFaultKind.CUT, at);
        return index.count() == 0 ? accept(at, length, delay) : length;
    }

    private long walkNonFrame(long at) throws IOException {
        if (isFileHeaderAt(at)) {
            index.addFault(WalkFaultKind.SECOND_HEADER, at);
            return at + FlicHeader.BYTES;
        }
        if (!isSkippable(at)) {
            return skipStrayBytes(at);
        }
        int type = window.u16(at + 4);
        long chunkLength = Math.min(dialect.chunkLength(type, window.u32(at)), length - at);
        if (!ChunkType.isTopLevel(type) && looksLikeBrokenFrame(at, at + chunkLength)) {
            index.addFault(WalkFaultKind.GAP, at);
        }
        index.addNonFrameChunk(type, at, chunkLength);
        return at + chunkLength;
    }

    private long skipStrayBytes(long at) throws IOException {
        long next = search.from(at + 1);
        noteGap(at, next);
        return next;
    }

    private void noteGap(long from, long to) {
        if (to - from > 1) {
            WalkFaultKind between = to - from < FRAME_HEADER ? WalkFaultKind.STRAY_BYTES : WalkFaultKind.GAP;
            index.addFault(to == length ? WalkFaultKind.TRAILING_BYTES : between, from);
        }
    }

    /** Whether skipped bytes hold a sub-chunk just where a frame would have its first. */
    private boolean looksLikeBrokenFrame(long from, long to) throws IOException {
        long size = window.u32(from + FRAME_HEADER);
        return ChunkType.isNested(window.u16(from + FRAME_HEADER + 4))
                && size >= ChunkType.HEADER_BYTES
                && from + FRAME_HEADER + size <= to;
    }

    /** Whether a known chunk starts here, or the file ends here or one pad byte earlier. */
    private boolean isChunkBoundary(long at) throws IOException {
        if (at == length || at == length + 1 || isFrameAt(at) || isFileHeaderAt(at)) {
            return true;
        }
        // Other types, such as 0xAAAA, also turn up in pixels, so their size must agree.
        int type = window.u16(at + 4);
        return ChunkType.isTopLevel(type) && at + dialect.chunkLength(type, window.u32(at)) <= length;
    }

    /** Recorders that were restarted write their header again. Its size field means nothing. */
    private boolean isFileHeaderAt(long at) throws IOException {
        return FlicHeader.isMagic(window.u16(at + 4)) && ChunkType.isTopLevel(window.u16(at + FlicHeader.BYTES + 4));
    }

    private boolean isFrameAt(long at) throws IOException {
        return at < length && ChunkType.isFrame(window.u16(at + 4));
    }

    /**
     * Whether a chunk that is no frame starts here, and skipping it, and any unknown ones after it, leads to a known
     * chunk.
     */
    private boolean isSkippable(long start) throws IOException {
        long at = start;
        for (int hops = 0; hops < 16 && at + ChunkType.HEADER_BYTES <= length; hops++) {
            int type = window.u16(at + 4);
            long chunkLength = dialect.chunkLength(type, window.u32(at));
            if (chunkLength < ChunkType.HEADER_BYTES) {
                return false;
            }
            at += chunkLength;
            if (isChunkBoundary(at)) {
                return true;
            }
        }
        // A known chunk with only junk after it is still that chunk.
        int type = window.u16(start + 4);
        long end = start + dialect.chunkLength(type, window.u32(start));
        return ChunkType.isTopLevel(type) && end <= length && search.from(start + 1) >= end;
    }

    /** Where a frame's sub-chunks say that they end; past the file if they do not say. */
    private long endOfSubChunks(long frame) throws IOException {
        long at = frame + FRAME_HEADER;
        for (int left = window.u16(frame + 6); left > 0; left--) {
            long size = window.u32(at);
            if (size < ChunkType.HEADER_BYTES || repairSteps-- <= 0) {
                return Long.MAX_VALUE;
            }
            at += size;
        }
        return at;
    }
}
