package jiffy.write.make.indices;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;

/**
 * Tells whether an indexed picture's indices still line up with the original's. If its palette differs, either someone
 * edited the colours and the indices hold, or a program reordered the palette and only the colours do. Pictures that
 * have one palette, such as a sheet's frames, get one verdict.
 */
final class IndexAlignment {
    /** A program that quantises may move a colour by this squared distance. */
    private static final int NEAR = 3 * 8 * 8;

    private final Map<Long, Evidence> byPalette = new HashMap<>();
    private final boolean sprite;

    private static final class Evidence {
        /** The pixels whose entry has another colour than was exported. */
        long recoloured;

        /** Of those, the ones that have the original's index, and the ones that have its colour under another. */
        long sameIndex;

        long sameColour;

        /** The entries in use, and those whose colour the exported palette had only elsewhere. */
        long entries;

        long movedEntries;
        boolean backgroundMoved;

        boolean linesUp() {
            // The original decides if it explains a quarter of the recoloured pixels, which chance does not.
            if (recoloured == 0 || 4 * Math.max(sameIndex, sameColour) >= recoloured) {
                return sameIndex >= sameColour;
            }
            // The original is not at hand, or this is new art. Reordering moves nearly every entry, and editing few.
            return !backgroundMoved && 2 * movedEntries < entries;
        }
    }

    IndexAlignment(Profile profile) {
        sprite = profile.isSprite();
    }

    /** Takes every indexed picture, before any is asked about. */
    void add(SourcePicture.Indexed picture, Baseline.Frame frame) {
        weigh(picture, frame, byPalette.computeIfAbsent(keyOf(picture), key -> new Evidence()));
    }

    boolean linesUp(SourcePicture.Indexed picture) {
        Evidence evidence = byPalette.get(keyOf(picture));
        return evidence != null && evidence.linesUp();
    }

    private void weigh(SourcePicture.Indexed picture, Baseline.Frame frame, Evidence evidence) {
        byte[] indices = picture.indices();
        boolean[] used = Framebuffer.usedEntries(indices, indices.length);
        int[] shown = frame.shown();
        ColourTable exported = new ColourTable();
        Arrays.stream(shown).forEach(exported::add);
        int[] colours = new int[Palettes.SIZE];
        boolean[] recoloured = new boolean[Palettes.SIZE];
        for (int index = 0; index < Palettes.SIZE; index++) {
            colours[index] = Baseline.visible(picture.colourOf(index));
            recoloured[index] = colours[index] != shown[index];
            if (used[index]) {
                evidence.entries++;
                evidence.movedEntries += recoloured[index] && exported.indexOf(colours[index]) >= 0 ? 1 : 0;
                boolean likeBackground = colours[index] == 0 || colours[index] == frame.stored()[Sprite.BACKGROUND];
                evidence.backgroundMoved |= sprite && likeBackground && recoloured[index] && !used[Sprite.BACKGROUND];
            }
        }
        byte[] before = frame.indices();
        for (int i = 0; i < indices.length; i++) {
            int index = indices[i] & 0xFF;
            if (recoloured[index]) {
                evidence.recoloured++;
                if (before != null && before[i] == indices[i]) {
                    evidence.sameIndex++;
                } else if (before != null && isLike(colours[index], before[i] & 0xFF, shown)) {
                    evidence.sameColour++;
                }
            }
        }
    }

    private boolean isLike(int colour, int index, int[] shown) {
        return colour == 0
                ? shown[index] == 0 || (sprite && index == Sprite.BACKGROUND)
                : Palettes.distance(colour, shown[index]) <= NEAR;
    }

    /** A hash, since every one of thousands of pictures may have a palette of its own. */
    private static long keyOf(SourcePicture.Indexed picture) {
        long key = 0;
        for (int colour : picture.palette()) {
            key = (key + colour) * 0x9E3779B97F4A7C15L + (key >>> 32);
        }
        return key;
    }
}
