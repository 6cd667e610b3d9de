package jiffy.model;

/**
 * The shape of a pixel, stated as a FLC header does: {@code across} pixels are as wide as {@code down} pixels are tall.
 *
 * @param across pixels along the top of a square
 * @param down pixels along its side
 */
public record PixelShape(int across, int down) {
    /** Square pixels. */
    public static final PixelShape SQUARE = new PixelShape(1, 1);

    /** The tall pixels with which 320x200 filled a 4:3 screen. */
    public static final PixelShape MODE_13H = new PixelShape(6, 5);

    /** Returns how much wider than stored the picture is shown; 1 unless pixels are wide. */
    public double horizontalStretch() {
        return Math.max(1, (double) down / across);
    }

    /** Returns how much taller than stored the picture is shown; 1 unless pixels are tall. */
    public double verticalStretch() {
        return Math.max(1, (double) across / down);
    }

    @Override
    public String toString() {
        return across + ":" + down;
    }
}
