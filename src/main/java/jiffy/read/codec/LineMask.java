package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.PixelFormat;
import jiffy.vga.Plane;

/**
 * BMP_MASK (32) and MLEV_MASK (33): the changed rows of the mask.
 *
 * <pre>
 * u16 x, y, width, height: a box round what is opaque, which only helps a player to draw less
 * each row: u16 unchanged rows before it, then BYTE_RUN's packets without their count
 * </pre>
 *
 * A bitmap row holds a bit per pixel, set where transparent; a multilevel row holds a byte.
 */
public final class LineMask implements ChunkDecoder {
    public static final LineMask BITMAP = new LineMask(true);
    public static final LineMask MULTILEVEL = new LineMask(false);

    static final int BOX_BYTES = 8;

    private final boolean bitmap;

    private LineMask(boolean bitmap) {
        this.bitmap = bitmap;
    }

    @Override
    public void decode(ChunkData in, Framebuffer target) {
        Plane mask = target.mask();
        if (mask == null || !in.require(BOX_BYTES)) {
            return;
        }
        in.position += BOX_BYTES;
        int width = mask.rowBytes();
        int stored = bitmap ? PixelFormat.MONO.rowBytes(width) : width;
        for (int y = 0; y < mask.height() && in.statedRemaining() >= 2; y++) {
            y += in.u16();
            if (y >= mask.height() || !ByteRun.unpackRow(in, mask.bytes(), y * width, y * width + stored, 1)) {
                return;
            }
            if (bitmap) {
                spreadBits(mask.bytes(), y * width, width);
            }
        }
    }

    /** Works from the right, so that no byte is overwritten before its bits are read. */
    private static void spreadBits(byte[] mask, int row, int width) {
        for (int x = width - 1; x >= 0; x--) {
            mask[row + x] = (byte) -(mask[row + (x >> 3)] >> (7 - (x & 7)) & 1);
        }
    }
}
