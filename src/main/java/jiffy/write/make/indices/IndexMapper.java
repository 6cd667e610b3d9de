package jiffy.write.make.indices;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import jiffy.write.colour.Quantiser;
import jiffy.write.make.input.Notes;
import jiffy.write.make.input.PictureSequence;
import org.jspecify.annotations.Nullable;

/**
 * The one way from pictures to palette indices. {@link IndexRecovery} has the rules for every pixel whose index can be
 * known. The colours that are left are new, and get the first of these that has room for them:
 *
 * <ol>
 *   <li>Entries that no frame uses, so that one palette serves all.
 *   <li>Entries that their own frame does not use, if the form lets the palette change.
 *   <li>The nearest colour, after the entries that no frame uses have been filled by quantising.
 * </ol>
 */
public final class IndexMapper implements FrameConverter {
    private final IndexRules rules;

    /** Null for new art. */
    private final @Nullable Baseline baseline;

    private final int width;
    private final boolean dither;
    private final Notes notes;
    private IndexRecovery recovery;

    /** The new colours that every frame has, by index; 0 elsewhere. */
    private final int[] added = new int[Palettes.SIZE];

    /** The same for those that earlier frames were given for themselves. A colour that stays keeps its entry. */
    private final int[] borrowed = new int[Palettes.SIZE];

    private final boolean perFrame;
    private final long newPixels;
    private final int freeEntries;
    private int[] palette = {};
    private @Nullable PaletteAllocator lookup;
    private int reducedPictures;
    private boolean paletteChanges;

    /** The new colours of all the pictures, and the entries that they leave. */
    private final class Scan {
        final ColourTable distinct = new ColourTable();
        final Quantiser histogram = new Quantiser();
        final OwnIndices own = new OwnIndices(rules);
        final boolean[] used = new boolean[Palettes.SIZE];
        boolean overflowed;
        long fresh;
        long kept;

        Scan(PictureSequence.Pictures pictures) throws IOException {
            pictures.forEach((position, picture) -> {
                own.add(picture);
                IndexRecovery.Recovered recovered = recovery.recover(position, picture);
                if (!recovered.ownPalette()) {
                    add(recovered);
                }
            });
        }

        private void add(IndexRecovery.Recovered recovered) {
            boolean[] usedHere = recovered.usedEntries();
            IntStream.range(0, Palettes.SIZE).forEach(index -> used[index] |= usedHere[index]);
            Optional<int[]> colours = distinctOf(recovered.newColours());
            overflowed |= colours.isEmpty();
            colours.ifPresent(all ->
                    Arrays.stream(all).forEach(colour -> overflowed |= distinct.add(colour) == ColourTable.ABSENT));
            // A picture that can have its exact colours should take no share of the quantised ones.
            boolean exact = mayChangePalette()
                    && colours.filter(all -> all.length <= entries(index -> !usedHere[index]))
                            .isPresent();
            for (int i = 0; i < recovered.indices().length; i++) {
                int colour = recovered.newColours().length == 0 ? 0 : recovered.newColours()[i];
                kept += colour == 0 && recovery.isOpen(recovered.indices()[i] & 0xFF) ? 1 : 0;
                fresh += colour == 0 ? 0 : 1;
                if (colour != 0 && !exact) {
                    histogram.add(colour);
                }
            }
        }

        boolean isFree(int index) {
            return !rules.isFixed() && recovery.isOpen(index) && !used[index];
        }

        /** Gives colours entries that no frame uses; empty if there are too few. An original's others may change in time. */
        Optional<PaletteAllocator> place(int[] colours) {
            IntPredicate steady = index -> baseline == null ? recovery.isOpen(index) : isFree(index);
            return Optional.of(new PaletteAllocator(recovery.sharedPalette(), steady, this::isFree))
                    .filter(shared -> shared.place(colours));
        }

        boolean fits() {
            return !overflowed && place(distinct.colours()).isPresent();
        }
    }

    /** @param original what the pictures looked like when they were exported; null for new art */
    public IndexMapper(
            IndexRules rules,
            @Nullable Baseline original,
            PictureSequence.Pictures pictures,
            int width,
            boolean dither,
            Notes notes)
            throws IOException {
        this.rules = rules;
        this.width = width;
        this.dither = dither;
        this.notes = notes;
        // A given palette replaces the original's. Only a sprite's indices have a meaning that outlasts that.
        baseline = rules.given() == null ? original : null;
        boolean mayKeep = rules.given() == null || rules.profile().isSprite();
        Twins twins = new Twins(width);
        Predicate<SourcePicture.Indexed> linesUp =
                original != null && mayKeep ? align(original, pictures, twins)::linesUp : any -> mayKeep;
        recovery = new IndexRecovery(rules, baseline, linesUp, twins);
        if (baseline == null && entries(any -> true) == 0) {
            throw new IOException("The palette has no colour at the indices that a "
                    + rules.profile().description() + " draws with.");
        }
        Scan scan = new Scan(pictures);
        if (baseline == null
                && mayKeep
                && (scan.own.breakTheUsersLimits() || scan.own.needSeveralPalettesWhereOneIsRead())) {
            if (!scan.own.breakTheUsersLimits()) {
                notes.losses()
                        .add(
                                "The pictures' palettes differ and the game reads only one, so their colours were kept and not their indices.");
            }
            recovery = new IndexRecovery(rules, null, any -> false, twins);
            scan = new Scan(pictures);
        }
        newPixels = scan.fresh;
        MappingNotes.addGuesses(recovery.findings, baseline, notes);
        // In new art, the few pixels that happen to have one of the old colours must not hold on to the old palette.
        if (baseline != null && !scan.fits() && scan.fresh > scan.kept && !rules.isFixed()) {
            recovery.releaseOrdinaryEntries();
            scan = new Scan(pictures);
        }
        freeEntries = entries(scan::isFree);
        perFrame = mayChangePalette() && !scan.fits();
        addSharedColours(scan);
    }

    private IndexAlignment align(Baseline original, PictureSequence.Pictures pictures, Twins twins) throws IOException {
        IndexAlignment alignment = new IndexAlignment(rules.profile());
        pictures.forEach((position, picture) -> {
            if (picture instanceof SourcePicture.Indexed indexed) {
                Baseline.Frame frame = original.at(position);
                alignment.add(indexed, frame);
                Optional.ofNullable(frame.indices()).ifPresent(before -> twins.add(indexed, before));
            }
        });
        return alignment;
    }

    private void addSharedColours(Scan scan) {
        int[] colours = scan.fits()
                ? scan.distinct.colours()
                : Arrays.stream(scan.histogram.palette(freeEntries))
                        .map(rules::apartFromKey)
                        .distinct()
                        .toArray();
        scan.place(colours)
                .ifPresent(shared -> Arrays.stream(colours).forEach(colour -> added[shared.exact(colour)] = colour));
    }

    private boolean mayChangePalette() {
        return !rules.isFixed() && !rules.profile().hasOnePalette();
    }

    /** How many of the open entries pass a test. */
    private int entries(IntPredicate test) {
        return (int) IntStream.range(0, Palettes.SIZE)
                .filter(recovery::isOpen)
                .filter(test)
                .count();
    }

    /** The colours other than 0, unless there are over 256. */
    private static Optional<int[]> distinctOf(int[] colours) {
        ColourTable table = new ColourTable();
        for (int colour : colours) {
            if (colour != 0 && table.add(colour) == ColourTable.ABSENT) {
                return Optional.empty();
            }
        }
        return Optional.of(table.colours());
    }

    /** How many pixels have a colour that the original's palette lacks. */
    public long newPixels() {
        return newPixels;
    }

    @Override
    public int[] palette() {
        return rules.key().isEmpty()
                ? palette
                : Arrays.stream(palette)
                        .map(colour -> rules.isKey(colour) ? colour : rules.apartFromKey(colour))
                        .toArray();
    }

    @Override
    public byte[] pixelsOf(int position, SourcePicture picture) throws IOException {
        int[] before = palette;
        IndexRecovery.Recovered recovered = recovery.recover(position, picture);
        palette = recovered.palette();
        Arrays.setAll(palette, index -> added[index] == 0 || recovered.ownPalette() ? palette[index] : added[index]);
        if (recovered.newColours().length > 0) {
            PaletteAllocator allocator = ownEntriesFor(recovered).orElseGet(this::sharedEntries);
            palette = allocator.palette();
            reducedPictures += giveIndices(recovered, allocator) ? 0 : 1;
        }
        paletteChanges |= position > 0 && !rules.profile().hasOnePalette() && !Arrays.equals(before, palette);
        return recovered.indices();
    }

    /** Returns whether every new colour is exact. */
    private boolean giveIndices(IndexRecovery.Recovered recovered, PaletteAllocator allocator) {
        int[] colours = recovered.newColours();
        int ditherRange = dither ? allocator.colourSpacing() : 0;
        boolean exact = true;
        for (int i = 0; i < colours.length; i++) {
            int index = colours[i] == 0 ? recovered.indices()[i] & 0xFF : allocator.exact(colours[i]);
            if (index < 0) {
                exact = false;
                index = allocator.nearest(
                        dither ? OrderedDither.shift(colours[i], i % width, i / width, ditherRange) : colours[i]);
            }
            recovered.indices()[i] = (byte) index;
        }
        return exact;
    }

    private Optional<PaletteAllocator> ownEntriesFor(IndexRecovery.Recovered recovered) {
        int[] colours = perFrame ? distinctOf(recovered.newColours()).orElse(null) : null;
        if (colours == null) {
            return Optional.empty();
        }
        boolean[] used = recovered.usedEntries();
        int[] start = new int[Palettes.SIZE];
        Arrays.setAll(start, index -> borrowed[index] == 0 || used[index] ? palette[index] : borrowed[index]);
        PaletteAllocator allocator = new PaletteAllocator(start, recovery::isOpen, index -> !used[index]);
        if (!allocator.place(colours)) {
            return Optional.empty();
        }
        Arrays.stream(colours).forEach(colour -> borrowed[allocator.exact(colour)] = colour);
        return Optional.of(allocator);
    }

    /** Its table of nearest colours is worth keeping while the palette stays. */
    private PaletteAllocator sharedEntries() {
        if (lookup == null || !Arrays.equals(lookup.palette(), palette)) {
            lookup = new PaletteAllocator(
                    palette, entries(any -> true) > 0 ? recovery::isOpen : rules::isOrdinary, index -> false);
        }
        return lookup;
    }

    @Override
    public void finish() {
        if (reducedPictures == 0) {
            return;
        }
        String reduction = baseline != null
                ? "The pictures have more new colours than the palette's " + freeEntries
                        + " free entries, so some were replaced by the nearest"
                : rules.isFixed()
                        ? "Colours that the palette lacks were replaced by its nearest"
                        : paletteChanges
                                ? "Some pictures have palettes of their own. The other " + reducedPictures
                                        + " have too many colours, and were quantised to a shared palette of "
                                        + entries(any -> true)
                                : "The pictures have too many colours, and were quantised to one palette of "
                                        + entries(any -> true);
        notes.losses()
                .add(reduction + (dither ? ", with dithering." : baseline == null ? ", without dithering." : "."));
    }
}
