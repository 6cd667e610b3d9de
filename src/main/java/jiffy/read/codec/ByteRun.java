package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.Plane;

/**
 * BYTE_RUN (15), DTA_BRUN (25) and KEY_IMAGE (35): a whole picture.
 *
 * <pre>
 * each row: u8 packet count, then packets until the row is full
 * packet:   i8 n; n &lt; 0: -n literal units; n &gt;= 0: one unit, repeated n times
 * </pre>
 *
 * The packet count is ignored, since wide rows overflow it. A repeat of 0 still carries its unit.
 */
public final class ByteRun implements ChunkDecoder {
    private final int unit;

    /** Takes the bytes that one count stands for: 1 in BYTE_RUN at every depth, a pixel's in DTA_BRUN. */
    public ByteRun(int unit) {
        this.unit = unit;
    }

    @Override
    public void decode(ChunkData in, Framebuffer target) {
        Plane pixels = target.pixels();
        for (int row = 0; row < pixels.size() && in.require(1); row += pixels.rowBytes()) {
            in.position++;
            if (!unpackRow(in, pixels.bytes(), row, row + pixels.rowBytes(), unit)) {
                return;
            }
        }
    }

    /**
     * Unpacks one row's packets, and returns false if the data ran out. EGI's masks and shift lists use the same
     * packets.
     */
    static boolean unpackRow(ChunkData in, byte[] picture, int start, int end, int unit) {
        byte[] data = in.bytes;
        int limit = in.limit;
        int position = in.position;
        for (int at = start; at < end; ) {
            int count = data[position];
            int repeats = ~(count >> 31);
            int length = Math.abs(count) * unit;
            int next = position + 1 + ((unit & repeats) | (length & ~repeats));
            if (next <= limit && at + length <= end) {
                FastPackets.draw(data, position + 1, picture, at, length, unit, repeats);
            } else if (!ClippedPackets.drawAfterHeader(in, position, 1, picture, at, end, length, unit & repeats)) {
                return false;
            }
            position = next;
            at += length;
        }
        in.position = position;
        return true;
    }
}
