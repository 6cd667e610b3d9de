package jiffy.write.export.frames;

/** A rectangle of pixels; {@code right} and {@code bottom} lie just outside it. */
public record PixelRect(int left, int top, int right, int bottom) {
    public static final PixelRect EMPTY = new PixelRect(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0);

    public boolean isEmpty() {
        return bottom == 0;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public PixelRect with(PixelRect other) {
        return new PixelRect(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Neither GIF nor APNG allows a frame of no pixels. */
    public PixelRect orOnePixel() {
        return isEmpty() ? new PixelRect(0, 0, 1, 1) : this;
    }
}
