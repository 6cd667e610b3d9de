package jiffy.read.format.flic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.io.source.ReadWindow;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.Limits;

/** A chunk inside a prefix or a segment table, where chunks simply follow one another. */
public record NestedChunk(int type, long offset, long size) {
    private static final int MAX_CHUNKS = 3 * Limits.MAX_SEGMENTS;

    public long end() {
        return offset + size;
    }

    /** The chunks between two offsets, as far as they make sense. */
    public static List<NestedChunk> between(ReadWindow window, long start, long end) throws IOException {
        List<NestedChunk> chunks = new ArrayList<>();
        for (long at = start; at + ChunkType.HEADER_BYTES <= end && chunks.size() < MAX_CHUNKS; ) {
            long size = window.u32(at);
            if (size < ChunkType.HEADER_BYTES || at + size > end) {
                break;
            }
            chunks.add(new NestedChunk(window.u16(at + 4), at, size));
            at += size;
        }
        return chunks;
    }

    /** The chunks inside a top-level one; none for a kind that has none. */
    public static List<NestedChunk> childrenOf(ReadWindow window, RecordIndex.NonFrameChunk parent) throws IOException {
        if (parent.type() == ChunkType.SEGMENT_TABLE) {
            return between(window, parent.offset() + 8, parent.end());
        }
        if (!ChunkType.isPrefix(parent.type())) {
            return List.of();
        }
        // Animator Pro puts them straight after the type; the documents put a count and reserved bytes first.
        List<NestedChunk> bare = between(window, parent.offset() + ChunkType.HEADER_BYTES, parent.end());
        if (!bare.isEmpty() && bare.get(bare.size() - 1).end() == parent.end()) {
            return bare;
        }
        List<NestedChunk> documented = between(window, parent.offset() + ChunkType.FRAME_HEADER_BYTES, parent.end());
        return documented.isEmpty() ? bare : documented;
    }
}
