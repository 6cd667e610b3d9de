package jiffy.write.make.indices;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import jiffy.write.colour.Quantiser;

/** A palette that colours are put into and looked up in. A colour that is there already keeps its index. */
final class PaletteAllocator {
    private static final int MIN_SPACING = 4;
    private static final int MAX_SPACING = 64;

    private final int[] palette;

    /** The indices that any colour may be matched to. */
    private final int[] ordinary;

    /** The indices whose colour may be changed. */
    private final int[] free;

    private final int[] indexOfKnown = new int[Palettes.SIZE];
    private ColourTable known = new ColourTable();
    private short[] nearestByCell = {};

    PaletteAllocator(int[] palette, IntPredicate isOrdinary, IntPredicate isFree) {
        this.palette = palette.clone();
        ordinary = IntStream.range(0, Palettes.SIZE).filter(isOrdinary).toArray();
        free = Arrays.stream(ordinary).filter(isFree).toArray();
        rebuildLookup();
    }

    int[] palette() {
        return palette;
    }

    /** Makes all these distinct colours present; false if there is no room. */
    boolean place(int[] colours) {
        BitSet needed = new BitSet();
        Arrays.stream(colours).map(this::exact).filter(index -> index >= 0).forEach(needed::set);
        int[] missing =
                Arrays.stream(colours).filter(colour -> exact(colour) < 0).toArray();
        int[] reusable = Arrays.stream(free).filter(index -> !needed.get(index)).toArray();
        if (reusable.length < missing.length) {
            return false;
        }
        for (int i = 0; i < missing.length; i++) {
            palette[reusable[i]] = missing[i];
        }
        rebuildLookup();
        return true;
    }

    private void rebuildLookup() {
        known = new ColourTable();
        for (int index : ordinary) {
            if (known.indexOf(palette[index]) == ColourTable.ABSENT) {
                indexOfKnown[known.add(palette[index])] = index;
            }
        }
        nearestByCell = new short[0];
    }

    /** The index that has just this colour, or -1. */
    int exact(int colour) {
        int place = known.indexOf(colour);
        return place == ColourTable.ABSENT ? -1 : indexOfKnown[place];
    }

    int nearest(int colour) {
        nearestByCell = nearestByCell.length == 0 ? new short[Quantiser.CELLS] : nearestByCell;
        int cell = Quantiser.cellOf(colour);
        if (nearestByCell[cell] == 0) {
            // The cell's middle, so that the answer does not depend on which of its colours came first.
            nearestByCell[cell] =
                    (short) (1 + ordinary[Quantiser.nearest((colour & 0xFCFCFC) | 0x020202, ordinaryColours())]);
        }
        return nearestByCell[cell] - 1;
    }

    private int[] ordinaryColours() {
        int[] colours = new int[ordinary.length];
        Arrays.setAll(colours, i -> palette[ordinary[i]]);
        return colours;
    }

    /** How far a channel typically is from one colour to its nearest neighbour, which is what dithering must bridge. */
    int colourSpacing() {
        int[] colours = Arrays.stream(ordinaryColours()).distinct().toArray();
        double distance = Arrays.stream(colours)
                .mapToDouble(one -> Math.sqrt(Arrays.stream(colours)
                        .filter(other -> other != one)
                        .map(other -> Palettes.distance(one, other))
                        .min()
                        .orElse(0)))
                .average()
                .orElse(0);
        return colours.length <= 4
                ? (int) (distance / Math.sqrt(3))
                : (int) Math.max(MIN_SPACING, Math.min(distance, MAX_SPACING));
    }
}
