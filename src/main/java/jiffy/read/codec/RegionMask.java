package jiffy.read.codec;

import java.util.Arrays;
import jiffy.vga.Framebuffer;
import jiffy.vga.Plane;

/**
 * RGN_MASK (40): the whole mask, as the rectangles that are opaque.
 *
 * <pre>
 * u16 x, y, width, height: the bounding box; then the same four for each rectangle, to the chunk's end
 * </pre>
 */
public final class RegionMask implements ChunkDecoder {
    @Override
    public void decode(ChunkData in, Framebuffer target) {
        Plane mask = target.mask();
        if (mask == null || !in.require(LineMask.BOX_BYTES)) {
            return;
        }
        in.position += LineMask.BOX_BYTES;
        mask.fill(0xFF);
        int width = mask.rowBytes();
        // Rectangles may not overlap, so real ones never cover more than the picture.
        long allowance = 2L * mask.size();
        while (in.statedRemaining() >= LineMask.BOX_BYTES) {
            int left = Math.min(in.u16(), width);
            int top = in.u16();
            int right = Math.min(left + in.u16(), width);
            int bottom = Math.min(top + in.u16(), mask.height());
            allowance -= (long) Math.max(1, right - left) * Math.max(0, bottom - top);
            if (allowance < 0) {
                in.report(Fault.TOO_MUCH_WORK);
                return;
            }
            for (int y = top; y < bottom; y++) {
                Arrays.fill(mask.bytes(), y * width + left, y * width + right, (byte) 0);
            }
        }
    }
}
