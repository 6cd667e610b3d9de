package jiffy.write.make.indices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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

    /**
     * The indices that any colour may be matched to. {@link #matchable} adds the reserved ones, which need an exact
     * match.
     */
    private final int[] ordinary;

    private final int[] matchable;

    /** The indices whose colour may be changed. */
    private final int[] free;

    private final int[] lastUse = new int[Palettes.SIZE];
    private final int[] indexOfKnown = new int[Palettes.SIZE];
    private ColourTable known = new ColourTable();
    private int uses;
    private short[] nearestByCell = {};

    PaletteAllocator(int[] palette, IntPredicate isOrdinary, IntPredicate isMatchable, IntPredicate isFree) {
        this.palette = palette.clone();
        ordinary = IntStream.range(0, Palettes.SIZE).filter(isOrdinary).toArray();
        matchable = IntStream.concat(
                        Arrays.stream(ordinary),
                        IntStream.range(0, Palettes.SIZE)
                                .filter(isOrdinary.negate().and(isMatchable)))
                .toArray();
        free = Arrays.stream(ordinary).filter(isFree).toArray();
        rebuildLookup();
    }

    int[] palette() {
        return palette;
    }

    int ordinaryCount() {
        return ordinary.length;
    }

    int freeCount() {
        return free.length;
    }

    /**
     * Makes all these distinct colours present, in the entries that have been unused longest; false if there is no
     * room.
     */
    boolean place(int[] colours) {
        uses++;
        Arrays.stream(colours).map(this::exact).filter(index -> index >= 0).forEach(index -> lastUse[index] = uses);
        int[] missing =
                Arrays.stream(colours).filter(colour -> exact(colour) < 0).toArray();
        List<Integer> reusable = Arrays.stream(free)
                .filter(index -> lastUse[index] < uses)
                .boxed()
                .sorted(Comparator.comparingInt(index -> lastUse[index]))
                .toList();
        if (reusable.size() < missing.length) {
            return false;
        }
        for (int i = 0; i < missing.length; i++) {
            palette[reusable.get(i)] = missing[i];
            lastUse[reusable.get(i)] = uses;
        }
        rebuildLookup();
        return true;
    }

    private void rebuildLookup() {
        known = new ColourTable();
        for (int index : matchable) {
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
