package jiffy.encode;

import java.util.Arrays;
import jiffy.io.LittleEndianBuffer;
import org.jspecify.annotations.Nullable;

/**
 * DELTA_FLC (7) and DTA_LC (27). FFmpeg loses the code that sets an odd row's last pixel, so that pixel is reached by
 * an odd skip instead.
 */
final class WordDeltaEncoder {
    private final PacketPlanner planner;
    private final int rowBytes;
    private final int height;

    WordDeltaEncoder(int width, int height, int pixelBytes) {
        this.planner = new PacketPlanner(width, pixelBytes, pixelBytes == 1 ? 2 : 1, 0x3FFF);
        this.rowBytes = width * pixelBytes;
        this.height = height;
    }

    /** The chunk's data, or null if some odd row has no pixel that can be skipped. */
    @Nullable
    LittleEndianBuffer encode(byte[] pixels, byte[] before) {
        LittleEndianBuffer out = new LittleEndianBuffer().u16(0);
        int rows = 0;
        int skipped = 0;
        for (int row = 0; row < height * rowBytes; row += rowBytes) {
            if (Arrays.equals(pixels, row, row + rowBytes, before, row, row + rowBytes)) {
                skipped++;
                continue;
            }
            if (skipped > 0) {
                out.u16(-skipped);
            }
            int countAt = out.size();
            int packets = planner.writeDelta(pixels, before, row, out.u16(0));
            if (packets == PacketPlanner.IMPOSSIBLE) {
                return null;
            }
            out.set(countAt, packets, 2);
            skipped = 0;
            rows++;
        }
        out.set(0, rows, 2);
        return out;
    }
}
