package jiffy.edit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jiffy.engine.CycleFinder;
import jiffy.engine.ExternalPalette;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * New colours for some entries, as they are chosen in one frame's palette, carried over to every other frame's. In a range
 * that cycles, a colour travels with the one that it replaces. Where that fades, it fades too.
 */
public final class Recolouring implements EditFrame.PaletteChange {
    /** A colour that is further than this from any fade of the reference's is another scene's. Six bits round a dark fade coarsely. */
    private static final int SAME_COLOUR = 3 * 24 * 24;

    private final int[] reference;
    private final List<CycleFinder.Range> cycles;
    private final EntryChange change;

    /** Gives an entry's new colour. For an entry that is to stay, that is the old one. */
    @FunctionalInterface
    public interface EntryChange {
        int apply(int entry, int colour);

        /** The same for each entry of a range. */
        static EntryChange of(int first, int last, IntUnaryOperator change) {
            return (entry, colour) ->
                    entry >= first && entry <= last ? change.applyAsInt(colour) | Framebuffer.OPAQUE : colour;
        }

        static EntryChange of(ExternalPalette palette) {
            return (entry, colour) -> entry < palette.size() ? palette.colour(entry) : colour;
        }
    }

    /** @param reference the palette in which the entries were chosen */
    public Recolouring(int[] reference, List<CycleFinder.Range> cycles, EntryChange change) {
        this.reference = reference.clone();
        this.cycles = cycles;
        this.change = change;
    }

    @Override
    public int[] apply(int[] palette) {
        int[] origins = IntStream.range(0, Palettes.SIZE).toArray();
        for (CycleFinder.Range range : cycles) {
            int size = range.last() - range.first() + 1;
            int turn = turnOf(palette, range.first(), size);
            IntStream.range(0, size).forEach(i -> origins[range.first() + i] = range.first() + (i + turn) % size);
        }
        return IntStream.range(0, Palettes.SIZE)
                .map(entry -> recoloured(origins[entry], palette[entry]))
                .toArray();
    }

    /** By how many entries a range has turned since the reference. Colours that it has twice are told apart by their neighbours. */
    private int turnOf(int[] palette, int first, int size) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int turn = 0; turn < size && least > 0; turn++) {
            long error = 0;
            for (int i = 0; i < size && error < least; i++) {
                error += Palettes.distance(palette[first + i], reference[first + (i + turn) % size]);
            }
            best = error < least ? turn : best;
            least = Math.min(least, error);
        }
        return best;
    }

    private int recoloured(int entry, int now) {
        int old = reference[entry];
        double lightness = Colours.brightness(now);
        double before = Colours.brightness(old);
        // What is left of the reference's colour, on its way to black or to white.
        double share =
                lightness < before ? lightness / before : lightness > before ? (1 - lightness) / (1 - before) : 1;
        int faded = Colours.mix(old, lightness < before ? Framebuffer.OPAQUE : -1, share);
        if (Palettes.distance(now, faded) > SAME_COLOUR) {
            return change.apply(entry, now);
        }
        int wanted = change.apply(entry, old);
        return Colours.ofChannels(
                shift -> (now >> shift & 0xFF) + share * ((wanted >> shift & 0xFF) - (old >> shift & 0xFF)));
    }
}
