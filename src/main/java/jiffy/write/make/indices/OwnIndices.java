package jiffy.write.make.indices;

import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/** Tells whether pictures that have no original can keep the indices that they come with. */
final class OwnIndices {
    /** The colour of each index that the pictures use, or 0. */
    private final int[] colours = new int[Palettes.SIZE];

    private final IndexRules rules;
    private boolean palettesDiffer;
    private boolean anyIndexed;
    private boolean pastCount;

    /** Whether some pixel has to be given the key colour's index, which the pictures may use for another colour. */
    private boolean needsKey;

    OwnIndices(IndexRules rules) {
        this.rules = rules;
    }

    void add(SourcePicture picture) {
        if (!(picture instanceof SourcePicture.Indexed indexed)) {
            needsKey = true;
            return;
        }
        anyIndexed = true;
        boolean[] used = Framebuffer.usedEntries(indexed.indices(), indexed.indices().length);
        for (int index = 0; index < Palettes.SIZE; index++) {
            int colour = indexed.colourOf(index);
            if (used[index]) {
                palettesDiffer |= colours[index] != 0 && colours[index] != (colour | Framebuffer.OPAQUE);
                colours[index] = colour | Framebuffer.OPAQUE;
                pastCount |= index >= rules.count();
                needsKey |= colour >>> 24 < 0xFF;
            }
        }
    }

    boolean breakTheUsersLimits() {
        return anyIndexed && (pastCount || (needsKey && rules.key().isPresent()));
    }

    boolean needSeveralPalettesWhereOneIsRead() {
        return palettesDiffer && rules.profile().hasOnePalette() && rules.given() == null;
    }
}
