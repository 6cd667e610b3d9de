package jiffy.write.make.indices;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jiffy.io.text.Wording;
import jiffy.read.form.Profile;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import jiffy.write.colour.Quantiser;
import jiffy.write.make.input.Notes;
import jiffy.write.make.input.PictureSequence;
import org.jspecify.annotations.Nullable;

/**
 * Gives repainted pictures their indices. {@link IndexRecovery} decides for all but the new colours. Those get entries
 * that no frame uses, or failing that entries that their own frame does not use, and only then the nearest colour.
 */
public final class RepaintMapper implements FrameConverter {
    private final IndexRules rules;
    private final IndexRecovery recovery;
    private final int width;
    private final boolean dither;
    private final Notes notes;

    /** Whether a frame may give its unused entries other colours. */
    private final boolean perFrame;

    /** The new colours that every frame has, by index; 0 elsewhere. */
    private final int[] added = new int[Palettes.SIZE];

    private final long newPixels;
    private final int freeEntries;
    private int[] palette = {};
    private @Nullable PaletteAllocator lookup;

    /** The new colours of all the pictures, and the entries that they leave. */
    private final class Scan {
        final ColourTable distinct = new ColourTable();
        final Quantiser histogram = new Quantiser();
        final boolean[] used = new boolean[Palettes.SIZE];
        boolean overflowed;
        long fresh;
        long kept;

        Scan(PictureSequence.Pictures pictures) throws IOException {
            boolean[] open = new boolean[Palettes.SIZE];
            IntStream.range(0, Palettes.SIZE).forEach(index -> open[index] = recovery.isOpen(index));
            pictures.forEach((position, picture) -> {
                IndexRecovery.Recovered recovered = recovery.recover(position, picture);
                for (int i = 0; i < recovered.indices().length; i++) {
                    int colour =
                            recovered.newColours().length == 0 ? 0 : recovered.newColours()[i];
                    if (colour == 0) {
                        used[recovered.indices()[i] & 0xFF] = true;
                        kept += open[recovered.indices()[i] & 0xFF] ? 1 : 0;
                    } else {
                        fresh++;
                        histogram.add(colour);
                        overflowed = overflowed || distinct.add(colour) == ColourTable.ABSENT;
                    }
                }
            });
        }

        int[] free() {
            return IntStream.range(0, Palettes.SIZE)
                    .filter(index -> !rules.isFixed() && recovery.isOpen(index) && !used[index])
                    .toArray();
        }

        boolean fits() {
            return !overflowed && distinct.size() <= free().length;
        }
    }

    public RepaintMapper(
            IndexRules rules,
            Baseline baseline,
            PictureSequence.Pictures pictures,
            int width,
            boolean dither,
            Notes notes)
            throws IOException {
        this.rules = rules;
        this.width = width;
        this.dither = dither;
        this.notes = notes;
        recovery = new IndexRecovery(
                baseline, new IndexAlignment(baseline, rules.profile(), pictures), rules, notes.losses());
        Scan scan = new Scan(pictures);
        newPixels = scan.fresh;
        noteGuesses(baseline);
        // In new art, the few pixels that happen to have one of the old colours must not hold on to the old palette.
        if (!scan.fits() && scan.fresh > scan.kept && !rules.isFixed()) {
            recovery.releaseOrdinaryEntries();
            scan = new Scan(pictures);
        }
        int[] free = scan.free();
        freeEntries = free.length;
        int[] colours = scan.fits() ? scan.distinct.colours() : scan.histogram.palette(free.length);
        for (int i = 0; i < colours.length; i++) {
            added[free[i]] = colours[i];
        }
        perFrame = !scan.fits() && !rules.isFixed() && !rules.profile().hasOnePalette();
    }

    private void noteGuesses(Baseline baseline) {
        if (recovery.lostTransparency) {
            notes.losses().add(OPAQUE_NOTE);
        }
        if (recovery.lostPartialAlpha) {
            notes.losses().add(PARTIAL_ALPHA_NOTE);
        }
        if (!baseline.hasFrames() && baseline.exported().cycles()) {
            notes.losses().add("The original has been moved or changed, and without it the colours no longer cycle.");
        } else if (!baseline.hasFrames() && recovery.matchedByColour) {
            notes.remarks()
                    .add("The original is not at hand, so indices were found by the colours that the sheet records."
                            + " Where two entries had one colour, the ordinary one was taken.");
        } else if (recovery.paintedReserved > 0) {
            notes.remarks()
                    .add(Wording.count(recovery.paintedReserved, "painted pixel")
                            + " had exactly a civilisation, smoke or shadow colour, and got its index.");
        }
    }

    /** How many pixels have a colour that the original's palette lacks. */
    public long newPixels() {
        return newPixels;
    }

    @Override
    public int[] palette() {
        return palette;
    }

    @Override
    public byte[] pixelsOf(int position, SourcePicture picture) throws IOException {
        IndexRecovery.Recovered recovered = recovery.recover(position, picture);
        palette = recovered.palette();
        Arrays.setAll(palette, index -> added[index] == 0 ? palette[index] : added[index]);
        int[] colours = recovered.newColours();
        if (colours.length == 0) {
            return recovered.indices();
        }
        PaletteAllocator allocator = allocatorFor(recovered);
        palette = allocator.palette();
        int ditherRange = dither ? allocator.colourSpacing() : 0;
        boolean reduced = false;
        for (int i = 0; i < colours.length; i++) {
            int index = colours[i] == 0 ? recovered.indices()[i] & 0xFF : allocator.exact(colours[i]);
            if (index < 0) {
                reduced = true;
                index = allocator.nearest(
                        dither ? OrderedDither.shift(colours[i], i % width, i / width, ditherRange) : colours[i]);
            }
            recovered.indices()[i] = (byte) index;
        }
        if (reduced) {
            notes.losses()
                    .add("The pictures have more new colours than the palette's " + freeEntries
                            + " free entries, so some were replaced by the nearest"
                            + (dither ? ", with dithering." : "."));
        }
        return recovered.indices();
    }

    private PaletteAllocator allocatorFor(IndexRecovery.Recovered recovered) {
        Optional<int[]> own = perFrame ? ColourScan.distinctOf(recovered.newColours()) : Optional.empty();
        if (own.isPresent()) {
            boolean[] used = recovered.usedEntries();
            PaletteAllocator allocator =
                    new PaletteAllocator(palette, recovery::isOpen, index -> false, index -> !used[index]);
            if (allocator.place(own.get())) {
                return allocator;
            }
        }
        // Its table of nearest colours is worth keeping while the palette stays.
        if (lookup == null || !Arrays.equals(lookup.palette(), palette)) {
            boolean anyOpen = IntStream.range(0, Palettes.SIZE).anyMatch(recovery::isOpen);
            lookup = new PaletteAllocator(
                    palette, anyOpen ? recovery::isOpen : rules::isOrdinary, index -> false, index -> false);
        }
        return lookup;
    }

    /** The pictures, with any whose indices do not line up turned into plain colours. */
    public static UnaryOperator<SourcePicture> unalignedAsColours(
            Baseline baseline, Profile profile, PictureSequence.Pictures pictures) throws IOException {
        IndexAlignment alignment = new IndexAlignment(baseline, profile, pictures);
        return picture -> picture instanceof SourcePicture.Indexed indexed && !alignment.linesUp(indexed)
                ? new SourcePicture.Direct(picture.colours())
                : picture;
    }
}
