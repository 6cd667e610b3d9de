package jiffy.ui.palette;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.render.PaletteOverrides;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * The palette at one frame.
 *
 * @param changed the entries that differ from the frame before
 * @param unused the entries that no pixel has
 */
record Swatches(List<Integer> colours, BitSet changed, BitSet unused) {
    static Swatches of(DecodedFrame shown, PaletteOverrides overrides, int[] pixelCounts) {
        int[] dac = overrides.dac(shown.picture());
        Framebuffer before = shown.previous();
        int[] earlier = before == null ? dac : overrides.dac(before);
        BitSet changed = new BitSet();
        BitSet unused = new BitSet();
        for (int entry = 0; entry < Palettes.SIZE; entry++) {
            changed.set(entry, dac[entry] != earlier[entry]);
            unused.set(entry, pixelCounts[entry] == 0);
        }
        return new Swatches(Arrays.stream(dac).boxed().toList(), changed, unused);
    }

    Color colour(int entry) {
        return new Color(colours.get(entry));
    }

    static String hex(int colour) {
        return String.format("#%06X", colour & 0xFFFFFF);
    }
}
