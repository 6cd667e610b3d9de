package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.Plane;

/**
 * Animator's chunk 10: a DELTA_FLI row that is as long as the whole picture.
 *
 * <pre>
 * u16 starting offset, u16 packets, then DELTA_FLI's packets
 * </pre>
 */
final class FlatSkipRun implements ChunkDecoder {
    @Override
    public void decode(ChunkData in, Framebuffer target) {
        if (in.require(4)) {
            int start = in.u16();
            Plane pixels = target.pixels();
            DeltaRow.apply(in, in.u16(), pixels.bytes(), start, pixels.size(), 1, 1);
        }
    }
}
