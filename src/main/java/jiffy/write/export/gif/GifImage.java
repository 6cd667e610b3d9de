package jiffy.write.export.gif;

import java.util.Arrays;
import java.util.BitSet;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import org.jspecify.annotations.Nullable;

/**
 * A GIF frame from its descriptor's flags on: any local colour table, then the coded pixels.
 *
 * @param transparentIndex {@link ColourTable#ABSENT} where there is none
 */
record GifImage(LittleEndianBuffer bytes, int transparentIndex) {
    /**
     * Codes pixels with the global table if it serves, and otherwise with their own.
     *
     * @param colours each index's colour, of which 0 is transparent
     * @param needsTransparent viewers clear to transparent only after a frame that names a transparent index
     */
    static GifImage encode(byte[] indices, int[] colours, ColourTable global, boolean needsTransparent) {
        ColourTable local = new ColourTable();
        if (needsTransparent) {
            local.add(0);
        }
        boolean[] used = Framebuffer.usedEntries(indices, indices.length);
        int[] toLocal = new int[Palettes.SIZE];
        for (int index = 0; index < toLocal.length; index++) {
            toLocal[index] = used[index] ? local.add(colours[index]) : 0;
        }
        int[] inGlobal = placesIn(global, local);
        GifImage withGlobal = null;
        if (inGlobal != null) {
            int[] toGlobal = new int[Palettes.SIZE];
            Arrays.setAll(toGlobal, index -> inGlobal[toLocal[index]]);
            withGlobal = withGlobalTable(
                    indices, toGlobal, global, local.indexOf(0) < 0 ? ColourTable.ABSENT : inGlobal[local.indexOf(0)]);
            // A local table costs its bytes, and pays only where it makes the codes much shorter.
            if (bitsFor(local.size()) + 1 >= bitsFor(global.size())) {
                return withGlobal;
            }
        }
        GifImage withLocal =
                new GifImage(new LittleEndianBuffer().u8(0x80 | (bitsFor(local.size()) - 1)), local.indexOf(0));
        writeTable(local, withLocal.bytes);
        Lzw.encode(indices, toLocal, bitsFor(local.size()), withLocal.bytes);
        return withLocal.orSmaller(withGlobal);
    }

    static GifImage withGlobalTable(byte[] indices, int[] toGlobal, ColourTable global, int transparentIndex) {
        GifImage image = new GifImage(new LittleEndianBuffer().u8(0), transparentIndex);
        Lzw.encode(indices, toGlobal, bitsFor(global.size()), image.bytes);
        return image;
    }

    GifImage orSmaller(@Nullable GifImage other) {
        return other != null && other.bytes.size() <= bytes.size() ? other : this;
    }

    /**
     * Each local colour's index in the global table, or null if one has none. Any index that the frame does not use can
     * serve as transparent.
     */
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
