package jiffy.write.make.indices;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;

/**
 * Finds the index that each pixel of a repainted picture means. The first of these rules that applies decides:
 *
 * <ol>
 *   <li>The picture's indices still line up with the original's: its own.
 *   <li>It has the colour that was exported at that place: the original's.
 *   <li>It is transparent, or has the background's colour: the background.
 *   <li>It has exactly a colour of the palette: that one's, and of several an ordinary one.
 * </ol>
 *
 * Any other pixel has a new colour, which is left to the caller.
 */
final class IndexRecovery {
    private static final int NEW = -1;

    private final Baseline baseline;
    private final IndexAlignment alignment;
    private final IndexRules rules;
    private final EditedPalettes palettes;
    private final int background;

    /** Whether the ordinary entries are given up, so that pictures in mostly other colours can have them all. */
    private boolean releasesOrdinary;

    boolean lostTransparency;
    boolean lostPartialAlpha;
    boolean matchedByColour;

    /** How many painted pixels have been given a reserved index for having exactly its colour. */
    long paintedReserved;

    /**
     * A picture with its indices.
     *
     * @param newColours each pixel's colour where no rule applies, and otherwise 0; empty if there is no such pixel
     */
    @SuppressWarnings("ArrayRecordComponent") // Pictures are never compared.
    record Recovered(byte[] indices, int[] palette, int[] newColours) {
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

    IndexRecovery(Baseline baseline, IndexAlignment alignment, IndexRules rules, Set<String> losses) {
        this.baseline = baseline;
        this.alignment = alignment;
        this.rules = rules;
        palettes = new EditedPalettes(rules.profile(), baseline.exported().cycles(), losses);
        background = baseline.background(rules.profile());
    }

    /** Whether a new colour may be given an index, or be matched to it. */
    boolean isOpen(int index) {
        return rules.isOrdinary(index) && index != background && !alignment.cycles(index);
    }

    void releaseOrdinaryEntries() {
        releasesOrdinary = true;
    }

    Recovered recover(int position, SourcePicture picture) throws IOException {
        Baseline.Frame frame = baseline.at(position);
        return picture instanceof SourcePicture.Indexed indexed && alignment.linesUp(indexed)
                ? keep(indexed, frame)
                : match(picture.colours(), frame);
    }

    private Recovered keep(SourcePicture.Indexed picture, Baseline.Frame frame) {
        byte[] indices = picture.indices().clone();
        boolean[] used = Framebuffer.usedEntries(indices, indices.length);
        int[] palette = palettes.editedBy(picture, used, frame);
        int[] meant = new int[Palettes.SIZE];
        boolean moves = false;
        for (int index = 0; index < Palettes.SIZE; index++) {
            int alpha = picture.colourOf(index) >>> 24;
            // The faintest smoke and shadow are wholly transparent too, and stay what they are.
            boolean clear = alpha == 0 && background >= 0 && !rules.isEffect(index);
            boolean displaced = !clear && rules.isOrdinary(index) && palettes.disagrees(picture, index, frame);
            meant[index] = clear ? background : displaced ? NEW : index;
            moves |= used[index] && meant[index] != index;
            lostTransparency |= used[index] && alpha < 0xFF && background < 0;
        }
        int[] newColours = new int[moves ? indices.length : 0];
        for (int i = 0; i < newColours.length; i++) {
            int index = indices[i] & 0xFF;
            newColours[i] = meant[index] == NEW ? picture.colourOf(index) | Framebuffer.OPAQUE : 0;
            indices[i] = (byte) meant[index];
        }
        return new Recovered(indices, palette, newColours);
    }

    /** @param colours is changed, and becomes the new colours */
    private Recovered match(int[] colours, Baseline.Frame frame) {
        matchedByColour = true;
        Lookup lookup = new Lookup(frame);
        byte[] before = frame.indices();
        byte[] indices = new byte[colours.length];
        boolean anyNew = false;
        for (int i = 0; i < colours.length; i++) {
            int old = before == null ? NEW : before[i] & 0xFF;
            int index = old != NEW && lookup.isUnpainted(colours[i], old) ? old : lookup.indexOfPainted(colours[i]);
            index = releasesOrdinary && index != NEW && isOpen(index) ? NEW : index;
            lostTransparency |= background < 0 && colours[i] >>> 24 < 0xFF;
            indices[i] = (byte) index;
            colours[i] = index == NEW ? opaque(colours[i]) : 0;
            anyNew |= index == NEW;
        }
        return new Recovered(indices, palettes.unedited(frame), anyNew ? colours : new int[0]);
    }

    private int opaque(int colour) {
        return background < 0 ? Palettes.overBlack(colour) : colour | Framebuffer.OPAQUE;
    }

    /** One frame's colours, by which its pixels are matched. */
    private final class Lookup {
        private final int[] shown;

        /** The colours as the game draws them, in which loose pictures may have been exported without saying so. */
        private final int[] drawn;

        private final int backgroundColour;
        private final ColourTable known = new ColourTable();
        private final int[] indexOfKnown = new int[Palettes.SIZE];

        Lookup(Baseline.Frame frame) {
            shown = frame.shown();
            drawn = shown.clone();
            Optional.ofNullable(rules.profile().colours().game()).ifPresent(game -> game.applyTo(drawn));
            Arrays.setAll(drawn, index -> Baseline.visible(drawn[index]));
            backgroundColour = background < 0 ? 0 : frame.stored()[background];
            for (boolean open : new boolean[] {true, false}) {
                for (int index = 0; index < Palettes.SIZE; index++) {
                    if (isOpen(index) == open && known.indexOf(shown[index]) == ColourTable.ABSENT) {
                        indexOfKnown[known.add(shown[index])] = index;
                    }
                }
            }
        }

        /** Where nothing can be transparent, a pixel that was only made so has not been painted. */
        boolean isUnpainted(int colour, int index) {
            int visible = background < 0 ? colour | Framebuffer.OPAQUE : Baseline.visible(colour);
            return visible == shown[index] || visible == drawn[index];
        }

        int indexOfPainted(int colour) {
            int alpha = colour >>> 24;
            for (int index = 0; alpha > 0 && index < Palettes.SIZE && alpha < 0xFF; index++) {
                if (drawn[index] == colour) {
                    return index;
                }
            }
            lostPartialAlpha |= background >= 0 && alpha > 0 && alpha < 0xFF;
            if (background >= 0 && (alpha < 0x80 || opaque(colour) == backgroundColour)) {
                return background;
            }
            int place = known.indexOf(opaque(colour));
            int index = place == ColourTable.ABSENT ? NEW : indexOfKnown[place];
            paintedReserved += index != NEW && !rules.isOrdinary(index) ? 1 : 0;
            return index;
        }
    }
}
