package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * COLOR_256 (4), COLOR_64 (11) and KEY_PAL (36).
 *
 * <pre>
 * u16 packets; each: u8 entries to skip, u8 entries to set (0 means 256), then R, G, B for each
 * </pre>
 */
public final class PaletteChange implements ChunkDecoder {
    public static final PaletteChange EIGHT_BIT = new PaletteChange(false);
    public static final PaletteChange SIX_BIT = new PaletteChange(true);

    private final boolean sixBit;

    private PaletteChange(boolean sixBit) {
        this.sixBit = sixBit;
    }

    @Override
    public void decode(ChunkData in, Framebuffer target) {
        int[] palette = target.palette();
        int entry = 0;
        for (int packets = in.require(2) ? in.u16() : 0; packets > 0 && in.require(2); packets--) {
            entry += in.u8();
            int count = in.u8();
            for (int left = count == 0 ? Palettes.SIZE : count; left > 0; left--) {
                if (!in.require(3)) {
                    return;
                }
                palette[entry++ & 0xFF] = Palettes.triplet(in.bytes, in.position, sixBit);
                in.position += 3;
            }
            if (entry > Palettes.SIZE) {
                in.report(Fault.PAST_PALETTE);
            }
        }
    }
}
