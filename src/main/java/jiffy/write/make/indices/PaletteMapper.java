package jiffy.write.make.indices;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.make.input.PictureSequence;
import org.jspecify.annotations.Nullable;

/**
 * Gives indices to pictures that have no original, or that are to have a given palette, as exactly as the form allows. Indexed pictures keep theirs. Other colours go
 * into one shared palette if they fit, or else into a palette for each frame, and only failing that are they quantised.
 */
public final class PaletteMapper implements FrameConverter {
    private final IndexRules rules;
    private final int width;
    private final Set<String> notes;
    private final boolean keepIndices;

    private final PaletteAllocator sharedPalette;

    /** For pictures that each have at most 256 colours, but more together; null if the palette may not change. */
    private final @Nullable PaletteAllocator perFramePalette;

    private final int ditherRange;
    private int[] palette;

    public PaletteMapper(
            IndexRules rules, PictureSequence.Pictures pictures, int width, boolean dither, Set<String> notes)
            throws IOException {
        this.rules = rules;
        this.width = width;
        this.notes = notes;
        Profile profile = rules.profile();
        boolean mayKeep = rules.given() == null || profile.isSprite();
        ColourScan first = new ColourScan(rules, pictures, mayKeep);
        boolean pastLimits = first.highestIndex >= rules.count() || (rules.key().isPresent() && first.hasAlpha);
        keepIndices =
                mayKeep && !pastLimits && !(first.palettesDiffer && profile.hasOnePalette() && rules.given() == null);
        ColourScan scan = keepIndices == mayKeep ? first : new ColourScan(rules, pictures, false);
        if (keepIndices != mayKeep && !pastLimits) {
            notes.add(
                    "The pictures' palettes differ and the game reads only one, so their colours were kept and not their indices.");
        }
        int[] base = basePalette(scan);
        palette = base;
        IntPredicate holdsKey = index -> (rules.isFixed() || scan.firstIndexed != null)
                ? rules.isKey(base[index])
                : rules.key().isPresent() && index == 0;
        IntPredicate ordinary = index -> rules.isOrdinary(index) && !holdsKey.test(index);
        if (rules.key().isPresent()
                && !keepIndices
                && IntStream.range(0, rules.count())
                        .noneMatch(index -> rules.isOrdinary(index) && holdsKey.test(index))) {
            throw new IOException("The palette does not have the key colour.");
        }
        // Opaque pictures with the sprite's background colour were probably painted over its stored colours. Then a
        // pixel in exactly a reserved colour gets that reserved index.
        boolean paintedOver = profile.isSprite() && scan.hasBackground && !scan.hasAlpha;
        IntPredicate matchable = index -> (paintedOver && index != Sprite.BACKGROUND) || holdsKey.test(index);
        sharedPalette = new PaletteAllocator(
                base,
                ordinary,
                matchable,
                index -> !rules.isFixed() && !(profile.hasOnePalette() && scan.usedIndexColours[index] != 0));
        if (sharedPalette.ordinaryCount() == 0 && !(keepIndices && rules.key().isPresent())) {
            throw new IOException(
                    "The palette has no colour at the indices that a " + profile.description() + " draws with.");
        }
        boolean exact = rules.isFixed() || (!scan.overflowed && sharedPalette.place(scan.distinct.colours()));
        if (!exact) {
            sharedPalette.place(Arrays.stream(scan.histogram.palette(sharedPalette.freeCount()))
                    .map(rules::apartFromKey)
                    .distinct()
                    .toArray());
        }
        perFramePalette = exact || profile.hasOnePalette()
                ? null
                : new PaletteAllocator(sharedPalette.palette(), ordinary, matchable, index -> true);
        ditherRange = dither ? sharedPalette.colourSpacing() : 0;
        noteTransparency(scan);
    }

    /** The palette to start from. Where it is Jiffy's to choose, the key colour is its first entry. */
    private int[] basePalette(ColourScan scan) {
        int[] base = rules.basePalette();
        if (scan.firstIndexed != null) {
            copyPalette(scan.firstIndexed, base);
            for (int index = 0; rules.profile().hasOnePalette() && index < base.length; index++) {
                if (scan.usedIndexColours[index] != 0 && takesColourFrom(scan.firstIndexed, index)) {
                    base[index] = scan.usedIndexColours[index];
                }
            }
        } else if (rules.key().isPresent() && !rules.isFixed()) {
            Arrays.setAll(
                    base,
                    index ->
                            index == 0 ? rules.key().getAsInt() | Framebuffer.OPAQUE : rules.apartFromKey(base[index]));
        }
        return base;
    }

    private void noteTransparency(ColourScan scan) {
        if (!rules.profile().isSprite()) {
            notes.addAll(scan.hasAlpha && rules.key().isEmpty() ? List.of(OPAQUE_NOTE) : List.of());
            return;
        }
        if (scan.hasPartialAlpha) {
            notes.add(PARTIAL_ALPHA_NOTE);
        }
    }

    /** Takes a picture's colours into a palette. */
    private void copyPalette(SourcePicture.Indexed picture, int[] target) {
        for (int index = 0; index < Math.min(picture.palette().length, Palettes.SIZE); index++) {
            target[index] =
                    takesColourFrom(picture, index) ? picture.colourOf(index) | Framebuffer.OPAQUE : target[index];
        }
    }

    /**
     * Whether an entry's colour comes from the picture. It does not if the user's palette has that entry, or if it is a
     * sprite's translucent entry, which shows how the game draws it and not what the file stores.
     */
    private boolean takesColourFrom(SourcePicture.Indexed picture, int index) {
        return (rules.given() == null || index >= rules.given().size())
                && !(rules.profile().isSprite()
                        && picture.colourOf(index) >>> 24 < 0xFF
                        && index < rules.originalPalette().length);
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
    public byte[] pixelsOf(int position, SourcePicture picture) {
        return keepIndices && picture instanceof SourcePicture.Indexed indexed ? keep(indexed) : match(picture);
    }

    private byte[] keep(SourcePicture.Indexed picture) {
        byte[] own = picture.indices();
        if (rules.profile().hasOnePalette()) {
            palette = sharedPalette.palette();
        } else {
            palette = palette.clone();
            copyPalette(picture, palette);
        }
        if (!rules.profile().isSprite()) {
            return own;
        }
        byte[] indices = own.clone();
        for (int i = 0; i < indices.length; i++) {
            int index = own[i] & 0xFF;
            // The faintest smoke and shadow are wholly transparent too, and stay what they are.
            boolean effect = rules.isEffect(index);
            indices[i] = picture.colourOf(index) >>> 24 == 0 && !effect ? (byte) Sprite.BACKGROUND : own[i];
        }
        return indices;
    }

    private byte[] match(SourcePicture picture) {
        int[] colours = rules.flatten(picture.colours());
        PaletteAllocator allocator = perFramePalette != null
                        && ColourScan.distinctOf(colours)
                                .filter(perFramePalette::place)
                                .isPresent()
                ? perFramePalette
                : sharedPalette;
        palette = allocator.palette();
        byte[] own =
                rules.given() != null && picture instanceof SourcePicture.Indexed indexed ? indexed.indices() : null;
        byte[] indices = new byte[colours.length];
        boolean reduced = false;
        boolean reserved = false;
        for (int i = 0; i < colours.length; i++) {
            int index = colours[i] == IndexRules.CLEAR
                    ? Sprite.BACKGROUND
                    : own != null && palette[own[i] & 0xFF] == colours[i] && (own[i] & 0xFF) < rules.count()
                            ? own[i] & 0xFF
                            : allocator.exact(colours[i]);
            reserved |=
                    index >= 0 && index != Sprite.BACKGROUND && rules.profile().isSprite() && !rules.isOrdinary(index);
            if (index < 0) {
                reduced = true;
                index = allocator.nearest(
                        ditherRange == 0
                                ? colours[i]
                                : OrderedDither.shift(colours[i], i % width, i / width, ditherRange));
            }
            indices[i] = (byte) index;
        }
        if (reduced) {
            notes.add((rules.isFixed()
                            ? "Colours that the palette lacks were replaced by its nearest"
                            : "The pictures have too many colours, and were quantised to one palette of "
                                    + allocator.ordinaryCount())
                    + (ditherRange == 0 ? ", without dithering." : ", with dithering."));
        }
        if (reserved) {
            notes.add(
                    "Pixels in exactly the original's civilisation, smoke or shadow colours were given those indices.");
        }
        return indices;
    }
}
