package jiffy.write.export.pcx;

import java.io.IOException;
import java.io.OutputStream;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.vga.Palettes;

/** Writes a PCX a row at a time: indices with a palette, or three planes of red, green and blue. */
final class PcxStream {
    static final int MAX_SIDE = 32_767;

    private static final int RUN = 0xC0;
    private static final int LONGEST_RUN = 63;
    private static final int DOTS_PER_INCH = 72;
    private static final int PALETTE_MARK = 12;

    private final OutputStream out;

    /** One plane's row, which the format wants of an even length. */
    private final byte[] row;

    PcxStream(OutputStream out, int width, int height, int planes) throws IOException {
        this.out = out;
        row = new byte[(width + 1) & -2];
        LittleEndianBuffer header = new LittleEndianBuffer().u8(10).u8(5).u8(1).u8(8);
        header.u32(0).u16(width - 1).u16(height - 1).u16(DOTS_PER_INCH).u16(DOTS_PER_INCH);
        out.write(header.padTo(65).u8(planes).u16(row.length).u16(1).padTo(128).toByteArray());
    }

    /** Writes the next row of the next plane. */
    void row(byte[] values, int from, int width) throws IOException {
        System.arraycopy(values, from, row, 0, width);
        byte[] packed = new byte[2 * row.length];
        int length = 0;
        for (int start = 0, end = 0; start < row.length; start = end) {
            while (end < row.length && end - start < LONGEST_RUN && row[end] == row[start]) {
                end++;
            }
            if (end - start > 1 || Byte.toUnsignedInt(row[start]) >= RUN) {
                packed[length++] = (byte) (RUN + end - start);
            }
            packed[length++] = row[start];
        }
        out.write(packed, 0, length);
    }

    /** Ends a picture of one plane. */
    void palette(int[] colours) throws IOException {
        out.write(PALETTE_MARK);
        out.write(Palettes.triplets(colours));
    }
}
