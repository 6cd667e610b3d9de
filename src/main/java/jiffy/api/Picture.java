package jiffy.api;

import java.util.Arrays;
import jiffy.play.render.Scanlines;
import jiffy.vga.Framebuffer;

/** One decoded frame. It is immutable, and outlives its file. Arrays are new on each call, top row first. */
public final class Picture {
    private final Framebuffer framebuffer;

    Picture(Framebuffer framebuffer) {
        this.framebuffer = framebuffer;
    }

    /** Returns the width in pixels. */
    public int width() {
        return framebuffer.width();
    }

    /** Returns the height in pixels. */
    public int height() {
        return framebuffer.height();
    }

    /** Returns the pixels as {@code 0xAARRGGBB}; opaque, unless the file has a mask. */
    public int[] argb() {
        return Scanlines.argb(framebuffer);
    }

    /** Tells whether this is an 8-bit picture, which has {@link #indices} and a {@link #palette}. */
    public boolean isIndexed() {
        return framebuffer.isIndexed();
    }

    /**
     * Returns a palette index for each pixel.
     *
     * @throws IllegalStateException if the picture is not indexed
     */
    public byte[] indices() {
        requireIndexed();
        return Arrays.copyOf(framebuffer.pixels().bytes(), framebuffer.pixels().size());
    }

    /**
     * Returns this frame's 256 colours as {@code 0xFFRRGGBB}.
     *
     * @throws IllegalStateException if the picture is not indexed
     */
    public int[] palette() {
        requireIndexed();
        return framebuffer.palette().clone();
    }

    private void requireIndexed() {
        if (!isIndexed()) {
            throw new IllegalStateException("a " + framebuffer.format().depth() + "-bit picture has no palette");
        }
    }
}
