package jiffy.vga;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An emulated VGA card: the pixel bytes as the file stores them, and the 256-entry palette (the card's DAC), which is
 * used only when converting to colours. EGI files add a mask, in which 0 is opaque and 255 transparent. Not
 * thread-safe.
 */
public final class Framebuffer {
    public static final int OPAQUE = 0xFF000000;

    private final int width;
    private final PixelFormat format;
    private final Plane pixels;
    private final @Nullable Plane mask;
    private final int[] palette = Palettes.mode13h();

    public Framebuffer(int width, int height, PixelFormat format, boolean masked) {
        this.width = width;
        this.format = format;
        pixels = new Plane(format.rowBytes(width), height);
        mask = masked ? new Plane(width, height) : null;
    }

    public int width() {
        return width;
    }

    public int height() {
        return pixels.height();
    }

    public PixelFormat format() {
        return format;
    }

    public boolean isIndexed() {
        return format == PixelFormat.INDEXED;
    }

    public Plane pixels() {
        return pixels;
    }

    public @Nullable Plane mask() {
        return mask;
    }

    /** The palette itself, not a copy, as opaque {@code 0xAARRGGBB}. */
    public int[] palette() {
        return palette;
    }

    public void loadPalette(int[] colours) {
        System.arraycopy(colours, 0, palette, 0, palette.length);
    }

    /** The palette index at a pixel of an indexed picture. */
    public int indexAt(int x, int y) {
        return pixels.bytes()[y * width + x] & 0xFF;
    }

    /** How many pixels of an indexed picture have each palette index. */
    public int[] histogram() {
        int[] counts = new int[Palettes.SIZE];
        byte[] bytes = pixels.bytes();
        for (int i = 0, size = pixels.size(); i < size; i++) {
            counts[bytes[i] & 0xFF]++;
        }
        return counts;
    }

    /** Which palette entries an indexed picture uses. Quicker than {@link #histogram}, since it only sets flags. */
    public boolean[] usedEntries() {
        return usedEntries(pixels.bytes(), pixels.size());
    }

    /** Which values occur among the first {@code size} bytes. */
    public static boolean[] usedEntries(byte[] bytes, int size) {
        boolean[] used = new boolean[Palettes.SIZE];
        for (int i = 0; i < size; i++) {
            used[bytes[i] & 0xFF] = true;
        }
        return used;
    }

    /** Returns to the state before any frame: index 0 everywhere, opaque, in mode 13h's colours. */
    public void reset() {
        pixels.fill(0);
        if (mask != null) {
            mask.fill(0);
        }
        Palettes.loadMode13h(palette);
    }

    /** A new, blank framebuffer of this size and format. */
    public Framebuffer newBlank() {
        return new Framebuffer(width, height(), format, mask != null);
    }

    /** Whether another framebuffer has this size and format. */
    public boolean hasSameLayout(Framebuffer other) {
        return width == other.width
                && height() == other.height()
                && format == other.format
                && (mask == null) == (other.mask == null);
    }

    public Framebuffer copy() {
        Framebuffer copy = newBlank();
        copy.copyFrom(this);
        return copy;
    }

    /** Takes the content of a framebuffer of the same size and format. */
    public void copyFrom(Framebuffer other) {
        pixels.copyFrom(other.pixels);
        if (mask != null && other.mask != null) {
            mask.copyFrom(other.mask);
        }
        loadPalette(other.palette);
    }

    public boolean sameAs(Framebuffer other) {
        return pixels.sameAs(other.pixels)
                && (mask == null || other.mask == null || mask.sameAs(other.mask))
                && Arrays.equals(palette, other.palette);
    }

    /** Whether a row's pixel bytes and mask equal another framebuffer's; the palette is not compared. */
    public boolean sameRow(Framebuffer other, int row) {
        return pixels.sameRow(other.pixels, row)
                && (mask == null || other.mask == null || mask.sameRow(other.mask, row));
    }
}
