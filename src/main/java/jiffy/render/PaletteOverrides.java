package jiffy.render;

import java.util.OptionalInt;
import jiffy.document.GameColours;
import jiffy.palette.ExternalPalette;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * What a user has chosen to do to a file's palette.
 *
 * @param replacement a COL file's colours, in place of the file's own
 * @param game draws the reserved indices as their game does
 */
public record PaletteOverrides(
        @Nullable ExternalPalette replacement,
        OptionalInt transparentIndex,
        @Nullable GameColours game) {
    public static final PaletteOverrides AS_STORED = new PaletteOverrides(null, OptionalInt.empty(), null);

    /** The DAC as the user sees it, before any transparency. Not to be changed. */
    public int[] dac(Framebuffer picture) {
        return replacement == null ? picture.palette() : replacement.colours();
    }

    /** Writes the {@code 0xAARRGGBB} that each index is drawn in. */
    public void resolve(Framebuffer picture, int[] colours) {
        System.arraycopy(dac(picture), 0, colours, 0, Palettes.SIZE);
        if (game != null) {
            game.applyTo(colours);
        }
        if (transparentIndex.isPresent()) {
            colours[transparentIndex.getAsInt()] &= 0xFFFFFF;
        }
    }

    /** Whether any pixel of such a picture can be less than opaque. */
    public boolean showsThrough(Framebuffer picture) {
        return picture.mask() != null || (picture.isIndexed() && (transparentIndex.isPresent() || game != null));
    }
}
