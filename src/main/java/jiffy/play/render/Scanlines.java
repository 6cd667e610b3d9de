package jiffy.play.render;

import jiffy.io.bytes.LittleEndian;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import jiffy.vga.Plane;

/** Reads a framebuffer out as colours, as the display hardware does. */
public final class Scanlines {
    private Scanlines() {}

    /** The whole picture as {@code 0xAARRGGBB}, with its own palette and mask. */
    public static int[] argb(Framebuffer picture) {
        int[] argb = new int[picture.width() * picture.height()];
        for (int y = 0; y < picture.height(); y++) {
            read(picture, y, picture.palette(), argb, y * picture.width());
            applyMask(picture, y, argb, y * picture.width());
        }
        return argb;
    }

    /** Writes one row as {@code 0xAARRGGBB}, without the mask. Only indexed pictures consult {@code colours}. */
    public static void read(Framebuffer picture, int y, int[] colours, int[] target, int at) {
        byte[] bytes = picture.pixels().bytes();
        int row = y * picture.pixels().rowBytes();
        int width = picture.width();
        if (picture.isIndexed()) {
            for (int x = 0; x < width; x++) {
                target[at + x] = colours[bytes[row + x] & 0xFF];
            }
        } else {
            for (int x = 0; x < width; x++) {
                target[at + x] = Framebuffer.OPAQUE | directColour(picture.format(), bytes, row, x);
            }
        }
    }

    private static int directColour(PixelFormat format, byte[] bytes, int row, int x) {
        if (format == PixelFormat.MONO) {
            return (bytes[row + (x >> 3)] << (x & 7) & 0x80) == 0 ? 0 : 0xFFFFFF;
        }
        if (format == PixelFormat.BGR888) {
            return LittleEndian.u16(bytes, row + 3 * x) | (bytes[row + 3 * x + 2] & 0xFF) << 16;
        }
        int word = LittleEndian.u16(bytes, row + 2 * x);
        return format == PixelFormat.RGB555
                ? widen5(word >> 10) << 16 | widen5(word >> 5) << 8 | widen5(word)
                : widen5(word >> 11) << 16 | Palettes.widen6(word >> 5) << 8 | widen5(word);
    }

    private static int widen5(int bits) {
        int value = bits & 31;
        return value << 3 | value >> 2;
    }

    /** Scales the alpha of a row that {@link #read} wrote by the picture's mask, if it has one. */
    public static void applyMask(Framebuffer picture, int y, int[] target, int at) {
        Plane mask = picture.mask();
        if (mask == null) {
            return;
        }
        int width = picture.width();
        for (int x = 0; x < width; x++) {
            int opacity = ~mask.bytes()[y * width + x] & 0xFF;
            int colour = target[at + x];
            target[at + x] = ((colour >>> 24) * opacity / 255) << 24 | (colour & 0xFFFFFF);
        }
    }
}
