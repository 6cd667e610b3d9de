package jiffy.read.format.flic;

import java.io.IOException;
import jiffy.io.source.ReadWindow;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.EmbeddedExtent;

/**
 * Measures a FLIC that lies inside another file. Unlike {@link FrameWalker} it never searches forward, since the next
 * frame that it found could be another FLIC's.
 */
public final class EmbeddedFlic {
    private static final int MAX_CHUNKS = 256;

    private final ReadWindow file;
    private final long start;
    private final Dialect dialect;

    public EmbeddedFlic(ReadWindow file, long start, Dialect dialect) {
        this.file = file;
        this.start = start;
        this.dialect = dialect;
    }

    public EmbeddedExtent measure() throws IOException {
        long end = start;
        long lastFrame = start;
        int records = 0;
        long at = start + dialect.header.end();
        for (int nonFrames = 0; records < dialect.recordsExpected() && nonFrames < MAX_CHUNKS && at < file.length(); ) {
            int type = file.u16(at + 4);
            if (isFrame(at)) {
                lastFrame = at;
                at = endOfFrame(at, records + 1 == dialect.recordsExpected());
                end = at;
                records++;
                nonFrames = 0;
            } else if (ChunkType.isTopLevel(type)
                    && !ChunkType.isFrame(type)
                    && file.u32(at) >= ChunkType.HEADER_BYTES) {
                at += dialect.chunkLength(type, file.u32(at));
                nonFrames++;
            } else {
                break;
            }
        }
        // If the frames break off, the header's size is the best guess at where the damaged rest ends.
        long stated = start + dialect.header.statedSize();
        boolean brokenOff = records > 0 && records < dialect.header.frames() && stated > end && stated <= file.length();
        return new EmbeddedExtent(Math.min(brokenOff ? stated : end, file.length()) - start, lastFrame);
    }

    private boolean isFrame(long at) throws IOException {
        int chunks = file.u16(at + 6);
        return ChunkType.isFrame(file.u16(at + 4))
                && file.u32(at) >= ChunkType.FRAME_HEADER_BYTES
                && chunks <= MAX_CHUNKS
                && (chunks == 0 || file.u16(at + ChunkType.FRAME_HEADER_BYTES + 4) < 256);
    }

    /** Some writers misstate a frame's size, and then its chunks lead to the next frame. */
    private long endOfFrame(long at, boolean last) throws IOException {
        long stated = at + file.u32(at);
        if (ChunkType.isTopLevel(file.u16(stated + 4)) || (last && stated <= file.length())) {
            return stated;
        }
        long chunksEnd = at + ChunkType.FRAME_HEADER_BYTES;
        for (int left = file.u16(at + 6); left > 0; left--) {
            chunksEnd += file.u32(chunksEnd);
        }
        return isFrame(chunksEnd) || (stated > file.length() && chunksEnd <= file.length())
                ? chunksEnd
                : isFrame(stated + 1) ? stated + 1 : stated;
    }
}
