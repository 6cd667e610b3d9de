package jiffy.write.make.indices;

import java.io.IOException;
import java.util.Optional;
import jiffy.read.form.Sprite;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import jiffy.write.colour.Quantiser;
import jiffy.write.make.input.PictureSequence;
import org.jspecify.annotations.Nullable;

/** What colours all the pictures have, found before a palette is chosen. */
final class ColourScan {
    /** The first 256 colours of the pictures whose indices are not kept. */
    final ColourTable distinct = new ColourTable();

    /** The pixels that may have to share a reduced palette. */
    final Quantiser histogram = new Quantiser();

    /** The colour of each index that the indexed pictures use, or 0. */
    final int[] usedIndexColours = new int[Palettes.SIZE];

    /** The first indexed picture, whose palette the others are fitted into. */
    SourcePicture.@Nullable Indexed firstIndexed;

    int highestIndex;
    boolean overflowed;
    boolean palettesDiffer;
    boolean hasAlpha;
    boolean hasPartialAlpha;
    boolean hasBackground;

    private final IndexRules rules;

    ColourScan(IndexRules rules, PictureSequence.Pictures pictures, boolean keepIndices) throws IOException {
        this.rules = rules;
        pictures.forEach((position, picture) -> {
            if (keepIndices && picture instanceof SourcePicture.Indexed indexed) {
                addIndexed(indexed);
            } else {
                addColours(picture);
            }
        });
    }

    private void addIndexed(SourcePicture.Indexed picture) {
        byte[] indices = picture.indices();
        firstIndexed = firstIndexed == null ? picture : firstIndexed;
        boolean[] used = Framebuffer.usedEntries(indices, indices.length);
        for (int index = 0; index < Palettes.SIZE; index++) {
            int colour = picture.colourOf(index);
            if (used[index]) {
                palettesDiffer |=
                        usedIndexColours[index] != 0 && usedIndexColours[index] != (colour | Framebuffer.OPAQUE);
                usedIndexColours[index] = colour | Framebuffer.OPAQUE;
                highestIndex = Math.max(highestIndex, index);
                hasAlpha |= colour >>> 24 < 0xFF;
                hasBackground |= index == Sprite.BACKGROUND || colour >>> 24 == 0;
            }
        }
    }

    private void addColours(SourcePicture picture) {
        int[] colours = picture.colours();
        for (int colour : colours) {
            hasAlpha |= colour >>> 24 < 0xFF;
            hasPartialAlpha |= colour >>> 24 > 0 && colour >>> 24 < 0xFF;
        }
        rules.flatten(colours);
        Optional<int[]> own = distinctOf(colours);
        overflowed |= own.isEmpty();
        for (int colour : own.orElse(new int[0])) {
            overflowed |= distinct.add(colour) == ColourTable.ABSENT;
        }
        boolean mayBeReduced = own.isEmpty()
                || rules.count() < Palettes.SIZE
                || rules.key().isPresent()
                || rules.profile().hasOnePalette()
                || rules.profile().isSprite();
        for (int colour : colours) {
            hasBackground |= colour == IndexRules.CLEAR;
            if (mayBeReduced && colour != IndexRules.CLEAR && !rules.isKey(colour)) {
                histogram.add(colour);
            }
        }
    }

    /** A flattened picture's colours, unless there are over 256. */
    static Optional<int[]> distinctOf(int[] colours) {
        ColourTable table = new ColourTable();
        for (int colour : colours) {
            if (colour != IndexRules.CLEAR && table.add(colour) == ColourTable.ABSENT) {
                return Optional.empty();
            }
        }
        return Optional.of(table.colours());
    }
}
