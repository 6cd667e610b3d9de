package jiffy.codec;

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

    /** Unpacks one row's packets, as masks and shift lists also hold them; false if the data ran out. */
    static boolean unpackRow(ChunkData in, byte[] picture, int start, int end, int unit) {
        for (int at = start; at < end; ) {
            if (!in.require(1)) {
                return false;
            }
            int count = in.i8();
            int length = Math.abs(count) * unit;
            if (!Packets.draw(in, picture, at, end, length, count < 0 ? 0 : unit)) {
                return false;
            }
            at += length;
        }
        return true;
    }
}
