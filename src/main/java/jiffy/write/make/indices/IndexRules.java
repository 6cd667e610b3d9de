package jiffy.write.make.indices;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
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

    /** Whether the game draws nothing for an index, although it is no background: smoke or shadow with no density. */
    boolean isUndrawn(int index) {
        return isEffect(index) && asDrawn(new int[Palettes.SIZE])[index] == 0;
    }

    /** A copy of a palette in the colours that the game draws, with 0 for what is wholly transparent. */
    int[] asDrawn(int[] palette) {
        int[] drawn = palette.clone();
        Optional.ofNullable(profile.colours().game()).ifPresent(game -> game.applyTo(drawn));
        Arrays.setAll(drawn, index -> Baseline.visible(drawn[index]));
        return drawn;
    }

    /** The index of a sprite's background or of the key colour; -1 if there is neither. */
    int clearIndex() throws IOException {
        if (key.isEmpty()) {
            return profile.isSprite() ? Sprite.BACKGROUND : -1;
        }
        int[] palette = basePalette();
        return IntStream.range(0, Palettes.SIZE)
                .filter(index -> isOrdinary(index) && isKey(palette[index]))
                .findFirst()
                .orElseThrow(() -> new IOException("The palette does not have the key colour."));
    }

    /** The palette to start from. Where it is Jiffy's to choose, the key colour is its first entry. */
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
        if (key.isPresent() && !isFixed()) {
            Arrays.setAll(
                    palette, index -> index == 0 ? key.getAsInt() | Framebuffer.OPAQUE : apartFromKey(palette[index]));
        }
        return palette;
    }
}
