package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.Plane;

/**
 * DELTA_FLC (7) and DTA_LC (27): the changed words or pixels of any rows.
 *
 * <pre>
 * u16 changed rows; each starts with u16 codes, told apart by their top two bits:
 *   11  skip -code rows      10  the low byte is the row's last pixel
 *   00  the packet count     01  undefined
 * packet: u8 skip, i8 n; n &gt;= 0: n literal units; n &lt; 0: one unit, repeated -n times
 * </pre>
 *
 * Where the unit is a pixel there is no odd pixel left over, and every negative code skips rows.
 */
public final class WordDelta implements ChunkDecoder {
    private static final int UNDEFINED = 0x4000;
    private static final int LAST_PIXEL = 0x8000;
    private static final int SKIP_ROWS = 0xC000;

    private final int skipUnit;
    private final int unit;

    private WordDelta(int skipUnit, int unit) {
        this.skipUnit = skipUnit;
        this.unit = unit;
    }

    /** The original: skips count bytes, and runs count words. */
    public static WordDelta skippingBytes() {
        return new WordDelta(1, 2);
    }

    /** Skips and runs both count pixels of so many bytes. */
    public static WordDelta ofPixels(int bytesPerPixel) {
        return new WordDelta(bytesPerPixel, bytesPerPixel);
    }

    @Override
    public void decode(ChunkData in, Framebuffer target) {
        Plane pixels = target.pixels();
        int y = 0;
        for (int rows = in.require(2) ? in.u16() : 0; rows > 0; ) {
            if (y >= pixels.height()) {
                in.report(Fault.PAST_BOTTOM);
                return;
            }
            if (!in.require(2)) {
                return;
            }
            int code = in.u16();
            int row = y * pixels.rowBytes();
            int end = row + pixels.rowBytes();
            if (code < UNDEFINED) {
                if (!DeltaRow.apply(in, code, pixels.bytes(), row, end, skipUnit, unit)) {
                    return;
                }
                rows--;
                y++;
            } else if (code < LAST_PIXEL) {
                in.report(Fault.BAD_OPCODE);
                return;
            } else if (code < SKIP_ROWS && skipUnit != unit) {
                pixels.bytes()[end - 1] = (byte) code;
            } else {
                y -= (short) code;
            }
        }
    }
}
