package jiffy.export;

import java.util.Arrays;
import java.util.BitSet;
import jiffy.io.LittleEndianBuffer;
import jiffy.palette.ColourTable;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * A GIF frame from its descriptor's flags on: any local colour table, then the coded pixels.
 *
 * @param transparentIndex {@link ColourTable#ABSENT} where there is none
 */
record GifImage(LittleEndianBuffer bytes, int transparentIndex) {
    /**
     * Codes pixels of which 0 is transparent, with the global table if it serves; null if no table could.
     *
     * @param needsTransparent viewers clear to transparent only after a frame that names a transparent index
     */
    static @Nullable GifImage encode(int[] pixels, ColourTable global, boolean needsTransparent, Lzw lzw) {
        ColourTable local = new ColourTable();
        if (needsTransparent) {
            local.add(0);
        }
        byte[] indices = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            int index = local.add(pixels[i]);
            if (index == ColourTable.ABSENT) {
                return null;
            }
            indices[i] = (byte) index;
        }
        LittleEndianBuffer withLocal = new LittleEndianBuffer().u8(0x80 | (bitsFor(local.size()) - 1));
        writeTable(local, withLocal);
        lzw.encode(indices, bitsFor(local.size()), withLocal);
        int[] inGlobal = placesIn(global, local);
        if (inGlobal == null) {
            return new GifImage(withLocal, local.indexOf(0));
        }
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (byte) inGlobal[indices[i] & 0xFF];
        }
        // A local table costs its bytes, but can shorten every code.
        LittleEndianBuffer withGlobal = new LittleEndianBuffer().u8(0);
        lzw.encode(indices, bitsFor(global.size()), withGlobal);
        return withLocal.size() < withGlobal.size()
                ? new GifImage(withLocal, local.indexOf(0))
                : new GifImage(withGlobal, local.indexOf(0) < 0 ? ColourTable.ABSENT : inGlobal[local.indexOf(0)]);
    }

    /** Each local colour's global index, or null if one has none. Any index that the frame leaves free can be clear. */
    private static int @Nullable [] placesIn(ColourTable global, ColourTable local) {
        int[] colours = local.colours();
        int[] places = new int[colours.length];
        BitSet taken = new BitSet();
        for (int i = 0; i < colours.length; i++) {
            if (colours[i] != 0) {
                places[i] = global.indexOf(colours[i]);
                if (places[i] == ColourTable.ABSENT) {
                    return null;
                }
                taken.set(places[i]);
            }
        }
        if (local.indexOf(0) == ColourTable.ABSENT) {
            return places;
        }
        places[local.indexOf(0)] = taken.nextClearBit(0);
        return taken.nextClearBit(0) < 1 << bitsFor(global.size()) ? places : null;
    }

    /** The bits of an index into a table of so many colours. */
    static int bitsFor(int colours) {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, colours) - 1));
    }

    static void writeTable(ColourTable table, LittleEndianBuffer out) {
        out.bytes(Palettes.triplets(Arrays.copyOf(table.colours(), 1 << bitsFor(table.size()))));
    }
}
