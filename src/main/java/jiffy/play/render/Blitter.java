package jiffy.play.render;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.OptionalInt;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** Keeps one image equal to a changing framebuffer. It converts only the rows that differ, and says which. */
public final class Blitter {

    private final int[] colours = new int[Palettes.SIZE];
    private final int[] shownColours = new int[Palettes.SIZE];
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private @Nullable Framebuffer shown;
    private OptionalInt shownTransparent = OptionalInt.empty();

    public BufferedImage image() {
        return image;
    }

    /**
     * Brings the image up to date, and returns the part of it that changed.
     *
     * @param highlight the entries whose pixels stand out while the rest are dimmed, or null
     */
    public Rectangle update(Framebuffer picture, PaletteOverrides overrides, @Nullable EntryRange highlight) {
        overrides.resolve(picture, colours);
        if (highlight != null) {
            highlight(highlight, overrides.dac(picture));
        }
        int type = overrides.hasTransparency(picture) ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        boolean everything = !Arrays.equals(colours, shownColours)
                || !overrides.transparent().equals(shownTransparent);
        shownTransparent = overrides.transparent();
        if (shown == null || !shown.hasSameLayout(picture) || image.getType() != type) {
            shown = picture.newBlank();
            image = new BufferedImage(picture.width(), picture.height(), type);
            everything = true;
        }
        int[] target = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int top = picture.height();
        int bottom = 0;
        for (int y = 0; y < picture.height(); y++) {
            if (everything || !picture.sameRow(shown, y)) {
                overrides.readRow(picture, y, colours, target, y * picture.width());
                top = Math.min(top, y);
                bottom = y + 1;
            }
        }
        shown.copyFrom(picture);
        System.arraycopy(colours, 0, shownColours, 0, colours.length);
        return new Rectangle(0, top, picture.width(), Math.max(0, bottom - top));
    }

    /** The chosen entries keep their own colours, so that their cycling shows. The rest turn a grey on which black shows too. */
    private void highlight(EntryRange entries, int[] palette) {
        for (int i = 0; i < colours.length; i++) {
            int colour = colours[i];
            int grey = 36 + ((colour >> 16 & 0xFF) + 2 * (colour >> 8 & 0xFF) + (colour & 0xFF)) / 24;
            colours[i] = entries.contains(i)
                    ? palette[i] | Framebuffer.OPAQUE
                    : (colour & Framebuffer.OPAQUE) | grey * 0x010101;
        }
    }
}
