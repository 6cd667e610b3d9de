package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.Plane;

/**
 * Animator's chunk 1: a whole picture as one flat array, so that runs cross rows.
 *
 * <pre>
 * u16 packets; each: i16 n; n &gt;= 0: one word, repeated n times; n &lt; 0: -n literal words
 * </pre>
 */
final class FlatWordRun implements ChunkDecoder {
    @Override
    public void decode(ChunkData in, Framebuffer target) {
        Plane pixels = target.pixels();
        int at = 0;
        for (int packets = in.require(2) ? in.u16() : 0; packets > 0 && in.require(2); packets--) {
            int count = (short) in.u16();
            int length = 2 * Math.abs(count);
            if (!ClippedPackets.draw(in, pixels.bytes(), at, pixels.size(), length, count < 0 ? 0 : 2)) {
                return;
            }
            at = Math.min(at + length, pixels.size());
        }
    }
}
