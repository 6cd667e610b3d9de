package jiffy.export;

/** A rectangle of pixels; {@code right} and {@code bottom} lie just outside it. */
record PixelRect(int left, int top, int right, int bottom) {
    static final PixelRect EMPTY = new PixelRect(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0);

    boolean isEmpty() {
        return bottom == 0;
    }

    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    PixelRect with(PixelRect other) {
        return new PixelRect(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Neither GIF nor APNG allows a frame of no pixels. */
    PixelRect orOnePixel() {
        return isEmpty() ? new PixelRect(0, 0, 1, 1) : this;
    }
}
