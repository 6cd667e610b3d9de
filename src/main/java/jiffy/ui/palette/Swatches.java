package jiffy.ui.palette;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import jiffy.playback.DecodedFrame;
import jiffy.render.PaletteOverrides;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * The DAC at one frame.
 *
 * @param changed the entries that differ from the frame before
 * @param unused the entries that no pixel has
 */
record Swatches(List<Integer> colours, BitSet changed, BitSet unused) {
    static Swatches of(DecodedFrame shown, PaletteOverrides overrides) {
        int[] dac = overrides.dac(shown.picture());
        Framebuffer before = shown.before();
        int[] earlier = before == null ? dac : overrides.dac(before);
        boolean[] used = shown.picture().usedEntries();
        BitSet changed = new BitSet();
        BitSet unused = new BitSet();
        for (int entry = 0; entry < Palettes.SIZE; entry++) {
            changed.set(entry, dac[entry] != earlier[entry]);
            unused.set(entry, !used[entry]);
        }
        return new Swatches(Arrays.stream(dac).boxed().toList(), changed, unused);
    }

    Color colour(int entry) {
        return new Color(colours.get(entry));
    }
}
