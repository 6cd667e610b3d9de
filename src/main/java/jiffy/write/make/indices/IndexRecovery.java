package jiffy.write.make.indices;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jiffy.read.form.GameColours;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the index that each pixel of a picture means. The first of these rules that applies decides:
 *
 * <ol>
 *   <li>The picture is indexed, and its indices still line up with the original's ({@link IndexAlignment}), or there is no
 *       original and the form allows them ({@link OwnIndices}): its own index. An index that has only given way to a
 *       {@linkplain Twins twin} is the original's again.
 *   <li>It has the colour that was exported at that place: the original's index.
 *   <li>It is half transparent, and has the very colour in which the game draws an index, or is dark: that index, or the
 *       shadow of the nearest density.
 *   <li>It is mostly transparent, or has the background's or the key's colour: that one's index.
 *   <li>It has exactly a colour of the palette: that one's index, and of several an ordinary one.
 * </ol>
 *
 * Any other pixel has a new colour, for {@link IndexMapper} to place. Under no rule does paint get an index that the game
 * does not draw.
 */
final class IndexRecovery {
    private static final int NEW = -1;

    /** A renderer's shadow is black, or tinted by the sky. No channel of it is brighter than this. */
    private static final int MAX_SHADOW_CHANNEL = 0x40;

    /** A filter or a lossy save moves a colour by no more than this squared distance. Paint mostly goes further. */
    private static final int SHIFTED = 3 * 48 * 48;

    private final IndexRules rules;
    private final @Nullable Baseline baseline;
    private final Predicate<SourcePicture.Indexed> linesUp;
    private final Twins twins;
    private final EditedPalettes palettes;
    private final Baseline.Frame withoutOriginal;
    private final int background;
    private final boolean[] open = new boolean[Palettes.SIZE];
    private final boolean[] undrawn = new boolean[Palettes.SIZE];

    /** Whether the ordinary entries are given up, so that pictures in mostly other colours can have them all. */
    private boolean releasesOrdinary;

    final Findings findings = new Findings();

    /** What the rules had to guess or drop, over all the pictures so far. */
    static final class Findings {
        final Set<String> losses = new LinkedHashSet<>();
        boolean lostTransparency;
        boolean lostPartialAlpha;
        boolean matchedByColour;
        boolean foundShadow;

        /** How many painted pixels have been given a reserved index for having exactly its colour. */
        long paintedReserved;

        /** In indexed pictures that do not line up: the pixels that are drawn, and those that are a little off. */
        long drawnPixels;

        long shiftedPixels;
    }

    /**
     * A picture with its indices.
     *
     * @param newColours each pixel's colour where no rule applies, and otherwise 0; empty if there is no such pixel
     * @param ownPalette whether its palette is its own affair, and has nothing to do with the other pictures'
     */
    @SuppressWarnings("ArrayRecordComponent") // Pictures are never compared.
    record Recovered(byte[] indices, int[] palette, int[] newColours, boolean ownPalette) {
        /** The entries that pixels with an index have. */
        boolean[] usedEntries() {
            if (newColours.length == 0) {
                return Framebuffer.usedEntries(indices, indices.length);
            }
            boolean[] used = new boolean[Palettes.SIZE];
            for (int i = 0; i < indices.length; i++) {
                used[indices[i] & 0xFF] |= newColours[i] == 0;
            }
            return used;
        }
    }

    /** @param baseline what the pictures are held against; null for new art, and where a palette is given */
    IndexRecovery(IndexRules rules, @Nullable Baseline baseline, Predicate<SourcePicture.Indexed> linesUp, Twins twins)
            throws IOException {
        this.rules = rules;
        this.baseline = baseline;
        this.linesUp = linesUp;
        this.twins = twins;
        palettes = new EditedPalettes(
                rules, baseline != null && baseline.exported().cycles(), findings.losses);
        int[] base = rules.basePalette();
        withoutOriginal = new Baseline.Frame(null, base, base);
        background = baseline == null ? rules.clearIndex() : baseline.background(rules.profile());
        releasesOrdinary = baseline == null;
        for (int index = 0; index < Palettes.SIZE; index++) {
            open[index] = rules.isOrdinary(index)
                    && index != background
                    && !rules.isKey(base[index])
                    && (baseline == null || !baseline.cycles(index));
            undrawn[index] = rules.isUndrawn(index);
        }
    }

    /** Whether a new colour may be given an index, or be matched to it. */
    boolean isOpen(int index) {
        return open[index];
    }

    void releaseOrdinaryEntries() {
        releasesOrdinary = true;
    }

    /** The palette that new colours are added to. */
    int[] sharedPalette() {
        return palettes.unedited(withoutOriginal);
    }

    Recovered recover(int position, SourcePicture picture) throws IOException {
        Baseline.Frame frame = baseline == null ? withoutOriginal : baseline.at(position);
        return picture instanceof SourcePicture.Indexed indexed && linesUp.test(indexed)
                ? keep(indexed, frame)
                : match(picture, frame);
    }

    private Recovered keep(SourcePicture.Indexed picture, Baseline.Frame frame) {
        byte[] before = frame.indices();
        byte[] indices = before == null ? picture.indices().clone() : twins.restore(picture, before);
        boolean[] used = Framebuffer.usedEntries(indices, indices.length);
        int[] palette = palettes.editedBy(picture, used, frame);
        int[] meant = new int[Palettes.SIZE];
        boolean moves = false;
        for (int index = 0; index < Palettes.SIZE; index++) {
            meant[index] = used[index] ? meaningOf(index, picture, frame, palette) : index;
            moves |= meant[index] != index;
            findings.lostTransparency |= used[index] && picture.colourOf(index) >>> 24 < 0xFF && background < 0;
        }
        int[] newColours = new int[moves ? indices.length : 0];
        for (int i = 0; i < newColours.length; i++) {
            int index = indices[i] & 0xFF;
            if (!undrawn[index] || (before != null && before[i] != indices[i])) {
                newColours[i] = meant[index] == NEW ? picture.colourOf(index) | Framebuffer.OPAQUE : 0;
                indices[i] = (byte) meant[index];
            }
        }
        return new Recovered(
                indices,
                palette,
                newColours,
                baseline == null && !rules.profile().hasOnePalette());
    }

    /** What an index of a picture that lines up stands for. For an undrawn one, that holds only where it was painted. */
    private int meaningOf(int index, SourcePicture.Indexed picture, Baseline.Frame frame, int[] palette) {
        int colour = picture.colourOf(index);
        if (undrawn[index] && colour >>> 24 == 0xFF) {
            return IntStream.range(0, Palettes.SIZE)
                    .filter(other -> open[other] && palette[other] == colour)
                    .findFirst()
                    .orElse(NEW);
        }
        // The faintest smoke and shadow are wholly transparent too, and stay what they are.
        if (colour >>> 24 == 0 && background >= 0 && !rules.isEffect(index)) {
            return background;
        }
        return rules.isOrdinary(index) && palettes.disagrees(picture, index, frame) ? NEW : index;
    }

    private Recovered match(SourcePicture picture, Baseline.Frame frame) {
        findings.matchedByColour = true;
        int[] colours = picture.colours();
        Lookup lookup = new Lookup(frame, colours);
        // A picture that is in the given palette already keeps its indices, as an unpainted one does.
        boolean inGiven = rules.given() != null && !rules.profile().isSprite();
        byte[] before =
                inGiven && picture instanceof SourcePicture.Indexed indexed ? indexed.indices() : frame.indices();
        boolean watchesShifts = baseline != null && picture instanceof SourcePicture.Indexed;
        byte[] indices = new byte[colours.length];
        boolean anyNew = false;
        for (int i = 0; i < colours.length; i++) {
            int old = before == null ? NEW : before[i] & 0xFF;
            boolean unpainted = old != NEW && old < rules.count() && lookup.isUnpainted(colours[i], old);
            int index = unpainted ? old : lookup.indexOfPainted(colours[i]);
            index = releasesOrdinary && index != NEW && open[index] && !(unpainted && inGiven) ? NEW : index;
            if (watchesShifts && old != NEW && old != background) {
                findings.drawnPixels++;
                findings.shiftedPixels +=
                        !unpainted && Palettes.distance(colours[i], frame.shown()[old]) <= SHIFTED ? 1 : 0;
            }
            findings.lostTransparency |= background < 0 && colours[i] >>> 24 < 0xFF;
            indices[i] = (byte) index;
            colours[i] = index == NEW ? opaque(colours[i]) : 0;
            anyNew |= index == NEW;
        }
        return new Recovered(indices, palettes.unedited(frame), anyNew ? colours : new int[0], false);
    }

    private int opaque(int colour) {
        return background < 0 ? Palettes.overBlack(colour) : colour | Framebuffer.OPAQUE;
    }

    /** One frame's colours, by which its pixels are matched. */
    private final class Lookup {
        private final int[] shown;

        /** The colours as the game draws them, in which loose pictures may have been exported without saying so. */
        private final int[] drawn;

        private final int[] shadows;
        private final int backgroundColour;
        private final ColourTable known = new ColourTable();
        private final int[] indexOfKnown = new int[Palettes.SIZE];

        Lookup(Baseline.Frame frame, int[] colours) {
            shown = frame.shown();
            drawn = rules.asDrawn(shown);
            GameColours game = rules.profile().colours().game();
            shadows = IntStream.range(0, Palettes.SIZE)
                    .filter(index -> game != null && game.roleOf(index) == GameColours.Role.SHADOW)
                    .toArray();
            // New art that has transparency of its own may use the background's colour, or a reserved one, as any
            // other.
            boolean isNewSprite = baseline == null && rules.profile().isSprite();
            boolean keyed = background >= 0
                    && (!isNewSprite || Arrays.stream(colours).allMatch(colour -> colour >>> 24 == 0xFF));
            backgroundColour = keyed ? frame.stored()[background] : 0;
            if (baseline != null
                    || (isNewSprite
                            && keyed
                            && Arrays.stream(colours).anyMatch(colour -> colour == backgroundColour))) {
                learn(true);
                learn(false);
            }
        }

        private void learn(boolean openEntries) {
            for (int index = 0; index < Palettes.SIZE; index++) {
                if (open[index] == openEntries
                        && !undrawn[index]
                        && known.indexOf(shown[index]) == ColourTable.ABSENT) {
                    indexOfKnown[known.add(shown[index])] = index;
                }
            }
        }

        /** Where nothing can be transparent, a pixel that was only made so has not been painted. */
        boolean isUnpainted(int colour, int index) {
            int visible = background < 0 && baseline != null ? colour | Framebuffer.OPAQUE : Baseline.visible(colour);
            return visible == shown[index] || visible == drawn[index];
        }

        int indexOfPainted(int colour) {
            int alpha = colour >>> 24;
            if (alpha > 0 && alpha < 0xFF) {
                int effect = effectOf(colour);
                if (effect != NEW) {
                    return effect;
                }
                findings.lostPartialAlpha |= background >= 0 && rules.key().isEmpty();
            }
            if (background >= 0 && (alpha < 0x80 || opaque(colour) == backgroundColour)) {
                return background;
            }
            int place = known.size() == 0 ? ColourTable.ABSENT : known.indexOf(opaque(colour));
            int index = place == ColourTable.ABSENT ? NEW : indexOfKnown[place];
            findings.paintedReserved += index != NEW && !rules.isOrdinary(index) ? 1 : 0;
            return index;
        }

        private int effectOf(int colour) {
            for (int index = 0; index < Palettes.SIZE; index++) {
                if (drawn[index] == colour) {
                    return index;
                }
            }
            if (shadows.length == 0
                    || Math.max(colour >> 16 & 0xFF, Math.max(colour >> 8 & 0xFF, colour & 0xFF))
                            > MAX_SHADOW_CHANNEL) {
                return NEW;
            }
            findings.foundShadow = true;
            int nearest = background;
            for (int index : shadows) {
                nearest = Math.abs((drawn[index] >>> 24) - (colour >>> 24))
                                < Math.abs((drawn[nearest] >>> 24) - (colour >>> 24))
                        ? index
                        : nearest;
            }
            return nearest;
        }
    }
}
