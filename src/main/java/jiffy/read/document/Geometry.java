package jiffy.read.document;

import jiffy.model.PixelShape;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;

/**
 * The size and layout of every frame.
 *
 * @param masked whether frames carry a transparency mask
 */
public record Geometry(int width, int height, PixelFormat format, PixelShape shape, boolean masked) {
    /** Square pixels, no mask. */
    public static Geometry plain(int width, int height, PixelFormat format) {
        return new Geometry(width, height, format, PixelShape.SQUARE, false);
    }

    public Framebuffer newFramebuffer() {
        return new Framebuffer(width, height, format, masked);
    }

    public boolean isIndexed() {
        return format == PixelFormat.INDEXED;
    }

    /** The memory that one framebuffer takes, near enough. */
    public long frameBytes() {
        return (long) (format.rowBytes(width) + (masked ? width : 0)) * height + 4 * Palettes.SIZE;
    }
}
