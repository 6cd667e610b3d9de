package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.Plane;

/**
 * DELTA_FLI (12): the changed bytes of a band of rows.
 *
 * <pre>
 * u16 first row, u16 rows; each row: u8 packets
 * packet: u8 bytes to skip, i8 n; n &gt;= 0: n literal bytes; n &lt; 0: one byte, repeated -n times
 * </pre>
 *
 * The sign is the opposite of BYTE_RUN's. The "starting x" byte of Autodesk's manual does not exist.
 */
final class ByteDelta implements ChunkDecoder {
    @Override
    public void decode(ChunkData in, Framebuffer target) {
        if (!in.require(4)) {
            return;
        }
        Plane pixels = target.pixels();
        int y = in.u16();
        for (int rows = in.u16(); rows > 0; rows--, y++) {
            if (y >= pixels.height()) {
                in.report(Fault.PAST_BOTTOM);
                return;
            }
            int row = y * pixels.rowBytes();
            if (!in.require(1) || !DeltaRow.apply(in, in.u8(), pixels.bytes(), row, row + pixels.rowBytes(), 1, 1)) {
                return;
            }
        }
    }
}
