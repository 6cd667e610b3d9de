package jiffy.write.flic;

import jiffy.io.bytes.LittleEndianBuffer;
import org.jspecify.annotations.Nullable;

/** BYTE_RUN (15) and DTA_BRUN (25). Each row's packet count is exact, since GIMP and Exult rely on it. */
final class ByteRunEncoder {
    private final PacketPlanner planner;
    private final int rowBytes;

    ByteRunEncoder(int width, int pixelBytes) {
        this.planner = new PacketPlanner(width, pixelBytes, 1, 255);
        this.rowBytes = width * pixelBytes;
    }

    /** The chunk's data, or null as soon as it is clear that it will not be smaller than {@code maxBytes}. */
    @Nullable
    LittleEndianBuffer encode(byte[] pixels, int maxBytes) {
        LittleEndianBuffer out = new LittleEndianBuffer();
        for (int y = 0; y * rowBytes < pixels.length && out.size() < maxBytes; y++) {
            int countAt = out.size();
            out.set(countAt, planner.writeRuns(pixels, y * rowBytes, out.u8(0)), 1);
        }
        return out.size() < maxBytes ? out : null;
    }
}
