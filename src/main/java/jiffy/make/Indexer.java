package jiffy.make;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import jiffy.document.FlicForm;
import jiffy.document.GameColours;
import jiffy.document.Sprite;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * Gives pictures their palette indices, as exactly as the form allows. Indexed pictures keep theirs. Other colours go
 * into one steady palette if they fit, or else into a palette that changes, and only then are they reduced.
 */
final class Indexer implements FrameConverter {
    private final IndexRules rules;
    private final int width;
    private final Set<String> notes;
    private final boolean keepIndices;

    private final PaletteSlots steady;

    /** For pictures that each fit a palette though not all one; null where the palette may not change. */
    private final @Nullable PaletteSlots changing;

    private final int ditherSpread;
    private int[] palette;

    Indexer(IndexRules rules, Series.Pictures pictures, int width, boolean dither, Set<String> notes)
            throws IOException {
        this.rules = rules;
        this.width = width;
        this.notes = notes;
        FlicForm.Variant variant = rules.variant();
        boolean mayKeep = rules.given() == null || variant.isSprite();
        ColourCensus first = new ColourCensus(rules, pictures, mayKeep);
        keepIndices = mayKeep && !(first.palettesDiffer && variant.hasOnePalette() && rules.given() == null);
        ColourCensus census = keepIndices == mayKeep ? first : new ColourCensus(rules, pictures, false);
        if (keepIndices != mayKeep) {
            notes.add(
                    "The pictures' palettes differ and the game reads only one, so their colours were kept and not their indices.");
        }
        int[] base = rules.basePalette();
        if (census.firstIndexed != null) {
            adopt(census.firstIndexed, base);
            Arrays.setAll(
                    base,
                    index -> census.pinned[index] != 0 && variant.hasOnePalette() && isOwn(census.firstIndexed, index)
                            ? census.pinned[index]
                            : base[index]);
        }
        palette = base;
        // Opaque pictures on the sprite's own background were painted over its stored colours, so those keep their
        // meanings.
        boolean paintedOver = variant.isSprite() && census.hasBackground && !census.hasAlpha;
        IntPredicate matchable = index -> paintedOver && index != Sprite.BACKGROUND;
        steady = new PaletteSlots(
                base,
                rules::isOrdinary,
                matchable,
                index -> !rules.isFixed() && !(variant.hasOnePalette() && census.pinned[index] != 0));
        if (steady.ordinaryCount() == 0) {
            throw new IOException(
                    "The palette has no colour at the indices that a " + variant.description() + " draws with.");
        }
        boolean exact = rules.isFixed() || (!census.overflowed && steady.place(census.distinct.colours()));
        if (!exact) {
            steady.place(Arrays.stream(census.histogram.palette(steady.freeCount()))
                    .distinct()
                    .toArray());
        }
        changing = exact || variant.hasOnePalette()
                ? null
                : new PaletteSlots(steady.palette(), rules::isOrdinary, matchable, index -> true);
        ditherSpread = dither ? steady.spread() : 0;
        noteTransparency(census);
    }

    private void noteTransparency(ColourCensus census) {
        if (!rules.variant().isSprite()) {
            notes.addAll(census.hasAlpha ? List.of(OPAQUE_NOTE) : List.of());
            return;
        }
        if (census.hasPartialAlpha) {
            notes.add(
                    "Partly transparent pixels became opaque or background; shadow and smoke need their palette indices.");
        }
        if (!census.hasBackground) {
            notes.add("No pixel is transparent or has index 255, so the game will draw a solid rectangle.");
        }
    }

    /** Takes a picture's colours into a palette. */
    private void adopt(SourcePicture picture, int[] target) {
        for (int index = 0; index < Math.min(picture.palette().length, Palettes.SIZE); index++) {
            target[index] = isOwn(picture, index) ? picture.colourOf(index) | Framebuffer.OPAQUE : target[index];
        }
    }

    /** Not so for a sprite's see-through entries, which show how the game draws them and not what it stores. */
    private boolean isOwn(@Nullable SourcePicture picture, int index) {
        return picture != null
                && (rules.given() == null || index >= rules.given().size())
                && !(rules.variant().isSprite()
                        && picture.colourOf(index) >>> 24 < 0xFF
                        && index < rules.originalPalette().length);
    }

    @Override
    public int[] palette() {
        return palette;
    }

    @Override
    public byte[] pixelsOf(SourcePicture picture) {
        byte[] own = picture.indices();
        byte[] indices = keepIndices && own != null ? keep(picture, own) : match(picture);
        if (rules.variant().hasSixBitColours()
                && Arrays.stream(palette).anyMatch(colour -> (colour & 0x030303) != (colour >> 6 & 0x030303))) {
            notes.add("A " + rules.variant().description()
                    + " has 6 bits for each of red, green and blue, so colours were rounded.");
        }
        return indices;
    }

    private byte[] keep(SourcePicture picture, byte[] own) {
        if (rules.variant().hasOnePalette()) {
            palette = steady.palette();
        } else {
            palette = palette.clone();
            adopt(picture, palette);
        }
        if (!rules.variant().isSprite()) {
            return own;
        }
        byte[] indices = own.clone();
        for (int i = 0; i < indices.length; i++) {
            int index = own[i] & 0xFF;
            // The faintest smoke and shadow are wholly transparent too, and stay what they are.
            boolean effect = index >= GameColours.FIRST_SMOKE && rules.variant() != FlicForm.Variant.SIMGOLF_SPRITE;
            indices[i] = picture.colourOf(index) >>> 24 == 0 && !effect ? (byte) Sprite.BACKGROUND : own[i];
        }
        return indices;
    }

    private byte[] match(SourcePicture picture) {
        int[] colours = rules.flatten(picture);
        PaletteSlots slots = changing != null
                        && ColourCensus.distinctOf(colours)
                                .filter(changing::place)
                                .isPresent()
                ? changing
                : steady;
        palette = slots.palette();
        byte[] own = rules.given() == null ? null : picture.indices();
        byte[] indices = new byte[colours.length];
        boolean reduced = false;
        boolean reserved = false;
        for (int i = 0; i < colours.length; i++) {
            int index = colours[i] == IndexRules.CLEAR
                    ? Sprite.BACKGROUND
                    : own != null && palette[own[i] & 0xFF] == colours[i] ? own[i] & 0xFF : slots.exact(colours[i]);
            reserved |=
                    index >= 0 && index != Sprite.BACKGROUND && rules.variant().isSprite() && !rules.isOrdinary(index);
            if (index < 0) {
                reduced = true;
                index = slots.nearest(
                        ditherSpread == 0
                                ? colours[i]
                                : OrderedDither.shift(colours[i], i % width, i / width, ditherSpread));
            }
            indices[i] = (byte) index;
        }
        if (reduced) {
            notes.add((rules.isFixed()
                            ? "Colours that the palette lacks were replaced by its nearest"
                            : "The pictures have too many colours, and were quantised to one palette of "
                                    + slots.ordinaryCount())
                    + (ditherSpread == 0 ? ", without dithering." : ", with dithering."));
        }
        if (reserved) {
            notes.add(
                    "Pixels in exactly the original's civilisation, smoke or shadow colours were given those indices.");
        }
        return indices;
    }
}
