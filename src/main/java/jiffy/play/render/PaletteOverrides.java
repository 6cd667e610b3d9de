package jiffy.play.render;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import jiffy.engine.ExternalPalette;
import jiffy.game.CivColours;
import jiffy.read.document.Document;
import jiffy.read.form.GameColours;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * What a user has chosen to do to a file's colours.
 *
 * @param replacement another file's colours, in place of the file's own
 * @param transparent what is not drawn: an index, or in a file without a palette a {@code 0xRRGGBB}
 * @param game draws the reserved indices as their game does
 * @param preview gives colours that are being tried, in place of the file's own
 */
public record PaletteOverrides(
        @Nullable ExternalPalette replacement,
        @Nullable CivColours civilisation,
        OptionalInt transparent,
        @Nullable GameColours game,
        @Nullable UnaryOperator<int[]> preview) {
    public static final PaletteOverrides AS_STORED = new PaletteOverrides(null, null, OptionalInt.empty(), null);

    /** What the user is told when a replacement covers entries that change. */
    public static final String STOPS_CHANGES =
            "The file's own colours change as it plays, by cycling or fading, and the applied palette stops that.";

    public PaletteOverrides(
            @Nullable ExternalPalette replacement,
            @Nullable CivColours civilisation,
            OptionalInt transparent,
            @Nullable GameColours game) {
        this(replacement, civilisation, transparent, game, null);
    }

    /** The colours in which a file's game draws it. For a file from no known game, they are those stored. */
    public static PaletteOverrides asInGame(Document document) {
        return new PaletteOverrides(
                null,
                null,
                document.extras().transparentColour(),
                document.extras().gameColours());
    }

    /** The files that the colours come from. */
    public Stream<ExternalPalette> files() {
        return Stream.concat(
                Stream.ofNullable(replacement),
                Stream.ofNullable(civilisation).flatMap(colours -> colours.file().stream()));
    }

    /** The palette as the user sees it, before any transparency. Not to be changed. */
    public int[] dac(Framebuffer picture) {
        int[] own = preview == null ? picture.palette() : preview.apply(picture.palette());
        int[] palette = replacement == null && civilisation == null ? own : own.clone();
        if (replacement != null) {
            replacement.applyTo(palette, Palettes.SIZE);
        }
        if (civilisation != null) {
            civilisation.applyTo(palette);
        }
        return palette;
    }

    /** Writes the {@code 0xAARRGGBB} that each index is drawn in. */
    public void resolve(Framebuffer picture, int[] colours) {
        System.arraycopy(dac(picture), 0, colours, 0, Palettes.SIZE);
        if (game != null) {
            game.applyTo(colours);
        }
        if (transparent.isPresent() && picture.isIndexed()) {
            colours[transparent.getAsInt()] &= 0xFFFFFF;
        }
    }

    /** Writes one row as it is drawn, given the colours from {@link #resolve}. */
    public void readRow(Framebuffer picture, int y, int[] colours, int[] target, int at) {
        Scanlines.read(picture, y, colours, target, at);
        if (transparent.isPresent() && !picture.isIndexed()) {
            int key = transparent.getAsInt() | Framebuffer.OPAQUE;
            for (int i = at; i < at + picture.width(); i++) {
                target[i] = target[i] == key ? 0 : target[i];
            }
        }
        Scanlines.applyMask(picture, y, target, at);
    }

    /** Whether any pixel of such a picture can be less than opaque. */
    public boolean hasTransparency(Framebuffer picture) {
        return picture.mask() != null || transparent.isPresent() || (picture.isIndexed() && game != null);
    }
}
