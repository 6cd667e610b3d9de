package jiffy.export;

import java.util.Arrays;

/** A rectangle of pixels; {@code right} and {@code bottom} lie just outside it. */
record PixelRect(int left, int top, int right, int bottom) {
    static final PixelRect EMPTY = new PixelRect(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0);

    /** The smallest area that holds every pixel in which two pictures differ. */
    static PixelRect ofChanges(int[] before, int[] after, int width) {
        int left = width;
        int right = 0;
        int top = Integer.MAX_VALUE;
        int bottom = 0;
        for (int row = 0, y = 0; row < after.length; row += width, y++) {
            int first = Arrays.mismatch(before, row, row + width, after, row, row + width);
            if (first >= 0) {
                int end = width;
                while (before[row + end - 1] == after[row + end - 1]) {
                    end--;
                }
                left = Math.min(left, first);
                right = Math.max(right, end);
                top = Math.min(top, y);
                bottom = y + 1;
            }
        }
        return bottom == 0 ? EMPTY : new PixelRect(left, top, right, bottom);
    }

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

    /** This area's pixels of a picture. */
    int[] cut(int[] picture, int pictureWidth) {
        int[] part = new int[width() * height()];
        for (int y = top; y < bottom; y++) {
            System.arraycopy(picture, y * pictureWidth + left, part, (y - top) * width(), width());
        }
        return part;
    }

    /** This area's pixels of a picture, with 0, transparent, wherever the picture before was the same. */
    int[] cutChanges(int[] before, int[] picture, int pictureWidth) {
        int[] part = cut(picture, pictureWidth);
        for (int y = top, i = 0; y < bottom; y++) {
            for (int x = left; x < right; x++, i++) {
                part[i] = part[i] == before[y * pictureWidth + x] ? 0 : part[i];
            }
        }
        return part;
    }
}
