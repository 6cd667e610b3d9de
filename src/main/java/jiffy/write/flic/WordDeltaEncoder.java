package jiffy.write.flic;

import java.util.Arrays;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.read.codec.ChunkType;
import org.jspecify.annotations.Nullable;

/**
 * DELTA_FLC (7) and DTA_LC (27). In a row of odd width, words cannot cover the last pixel. The format has a code for
 * it, which FFmpeg ignores, so an odd skip is used to shift the words where possible.
 */
final class WordDeltaEncoder implements DeltaEncoder {
    private static final int SET_LAST_PIXEL = 0x8000;

    /** OpenXcom misreads a row with more packets in DELTA_FLC. Keeping to it costs a few bytes, and no reader minds. */
    private static final int MAX_WORD_PACKETS = 127;

    /** It also misreads a longer skip, so that is written as several. */
    private static final int MAX_SKIPPED_ROWS = 256;

    private final PacketPlanner planner;
    private final int rowBytes;
    private final int pixelBytes;
    private final boolean mustSucceed;

    /**
     * @param mustSucceed whether to use the last pixel's code rather than fail, for a game that takes no other chunk
     */
    WordDeltaEncoder(int width, int pixelBytes, boolean mustSucceed) {
        this.planner = new PacketPlanner(
                width, pixelBytes, pixelBytes == 1 ? 2 : 1, pixelBytes == 1 ? MAX_WORD_PACKETS : 0x3FFF);
        this.rowBytes = width * pixelBytes;
        this.pixelBytes = pixelBytes;
        this.mustSucceed = mustSucceed;
    }

    @Override
    public int chunkType() {
        return pixelBytes == 1 ? ChunkType.DELTA_FLC : ChunkType.DTA_LC;
    }

    @Override
    public @Nullable LittleEndianBuffer encode(byte[] pixels, byte[] before) {
        LittleEndianBuffer out = new LittleEndianBuffer().u16(0);
        int rows = 0;
        int skipped = 0;
        for (int row = 0; row < pixels.length; row += rowBytes) {
            if (Arrays.equals(pixels, row, row + rowBytes, before, row, row + rowBytes)) {
                skipped++;
                continue;
            }
            for (; pixelBytes == 1 && skipped > MAX_SKIPPED_ROWS; skipped -= MAX_SKIPPED_ROWS) {
                out.u16(-MAX_SKIPPED_ROWS);
            }
            if (skipped > 0) {
                out.u16(-skipped);
            }
            int countAt = out.size();
            int packets = planner.writeDelta(pixels, before, row, out.u16(0));
            if (packets != PacketPlanner.IMPOSSIBLE) {
                out.set(countAt, packets, 2);
            } else if (mustSucceed) {
                int last = row + rowBytes - 1;
                byte[] withLast = before.clone();
                withLast[last] = pixels[last];
                out.set(countAt, SET_LAST_PIXEL | (pixels[last] & 0xFF), 2);
                out.set(countAt + 2, planner.writeDelta(pixels, withLast, row, out.u16(0)), 2);
            } else {
                return null;
            }
            skipped = 0;
            rows++;
        }
        out.set(0, rows, 2);
        return out;
    }
}
