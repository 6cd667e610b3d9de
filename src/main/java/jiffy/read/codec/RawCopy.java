package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.Plane;

/**
 * COPY (16) and DTA_COPY (26): a whole picture, uncompressed.
 *
 * <p>Rows are packed. Some writers pad them to four bytes, which only the chunk's exact size gives away; Autodesk's own
 * state a size that is two bytes short.
 */
public final class RawCopy implements ChunkDecoder {
    @Override
    public void decode(ChunkData in, Framebuffer target) {
        Plane pixels = target.pixels();
        int rowBytes = pixels.rowBytes();
        int padding = -rowBytes & 3;
        if (padding == 0 || in.statedEnd - in.position != (long) (rowBytes + padding) * pixels.height()) {
            ClippedPackets.draw(in, pixels.bytes(), 0, pixels.size(), pixels.size(), 0);
            return;
        }
        in.report(Fault.PADDED_ROWS);
        int row = 0;
        while (row < pixels.size() && ClippedPackets.draw(in, pixels.bytes(), row, row + rowBytes, rowBytes, 0)) {
            in.position = Math.min(in.position + padding, in.limit);
            row += rowBytes;
        }
    }
}
