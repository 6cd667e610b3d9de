package jiffy.vga;

/** How a framebuffer's bytes stand for pixels. */
public enum PixelFormat {
    MONO(1, "1-bit black and white"),
    INDEXED(8, "8-bit, 256 colours"),
    RGB555(15, "15-bit high colour (555)"),
    RGB565(16, "16-bit high colour (565)"),
    BGR888(24, "24-bit true colour");

    private final int depth;
    private final String description;

    PixelFormat(int depth, String description) {
        this.depth = depth;
        this.description = description;
    }

    /** The significant bits of a pixel. */
    public int depth() {
        return depth;
    }

    public String description() {
        return description;
    }

    /** The bytes that codecs treat as one pixel: for {@link #MONO}, a byte of eight. */
    public int unitBytes() {
        return (depth + 7) / 8;
    }

    public int rowBytes(int width) {
        return this == MONO ? (width + 7) / 8 : width * unitBytes();
    }
}
