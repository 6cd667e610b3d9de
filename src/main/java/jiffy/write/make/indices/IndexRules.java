package jiffy.write.make.indices;

import java.util.Arrays;
import java.util.OptionalInt;
import jiffy.engine.ExternalPalette;
import jiffy.read.form.GameColours;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * What a form and the user allow to be done with palette indices.
 *
 * @param originalPalette the colours of the file that is being replaced, or none
 * @param given the only colours to use
 * @param count how many entries may be used, from the first
 * @param key the {@code 0xRRGGBB} that stands for transparency, and that no other colour may become
 */
@SuppressWarnings("ArrayRecordComponent") // Rules are never compared.
public record IndexRules(
        Profile profile, int[] originalPalette, @Nullable ExternalPalette given, int count, OptionalInt key) {
    /** The value that marks a sprite's background among opaque colours. */
    static final int CLEAR = 0;

    private static final int MAGENTA = 0xFFFF00FF;

    /** Whether any colour may take an index, which is not so where the game gives it a meaning. */
    boolean isOrdinary(int index) {
        GameColours game = profile.colours().game();
        return index < count && (given == null || index < given.size()) && (game == null || game.isPaintable(index));
    }

    /** Whether the game draws an index as smoke or shadow. */
    boolean isEffect(int index) {
        GameColours game = profile.colours().game();
        return game != null && game.roleOf(index).isEffect();
    }

    /** Whether colours must be matched to a palette, and cannot be added to it. */
    boolean isFixed() {
        GameColours game = profile.colours().game();
        return given != null || (game != null && game.hasFixedPalette());
    }

    boolean isKey(int colour) {
        return key.isPresent() && colour == (key.getAsInt() | Framebuffer.OPAQUE);
    }

    /** A colour that is not meant as the key, changed just enough that the file does not store it as that. */
    int apartFromKey(int colour) {
        boolean sixBit = profile.colours().sixBit();
        boolean same = key.isPresent() && ((colour ^ key.getAsInt()) & (sixBit ? 0xFCFCFC : 0xFFFFFF)) == 0;
        return same ? colour ^ (sixBit ? 4 : 1) : colour;
    }

    /** The palette to start from. */
    int[] basePalette() {
        int[] palette = new int[Palettes.SIZE];
        Arrays.setAll(
                palette,
                index -> index < originalPalette.length
                        ? originalPalette[index]
                        : profile.isSprite() && index == Sprite.BACKGROUND ? MAGENTA : Framebuffer.OPAQUE);
        if (given != null) {
            given.applyTo(palette, Palettes.SIZE);
        }
        return palette;
    }

    /** Makes pixels opaque, or in a sprite {@link #CLEAR}. It changes the array, and returns it. */
    int[] flatten(int[] colours) {
        if (key.isPresent()) {
            Arrays.setAll(
                    colours,
                    i -> colours[i] >>> 24 < 0x80
                            ? key.getAsInt() | Framebuffer.OPAQUE
                            : colours[i] | Framebuffer.OPAQUE);
            return colours;
        }
        int background = basePalette()[Sprite.BACKGROUND];
        // The background's colour counts as transparent only in a picture that has no transparency of its own.
        boolean keyed = profile.isSprite() && Arrays.stream(colours).allMatch(colour -> colour >>> 24 == 0xFF);
        for (int i = 0; i < colours.length; i++) {
            int colour = colours[i];
            colours[i] = !profile.isSprite()
                    ? Palettes.overBlack(colour)
                    : colour >>> 24 < 0x80 || (keyed && colour == background) ? CLEAR : colour | Framebuffer.OPAQUE;
        }
        return colours;
    }
}
