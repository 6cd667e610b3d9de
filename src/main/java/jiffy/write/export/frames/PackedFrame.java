package jiffy.write.export.frames;

import java.util.Arrays;

/**
 * A frame's pixels as a writer stores them. It never changes, so other threads can compress it.
 *
 * @param unit the bytes of a pixel
 */
@SuppressWarnings("ArrayRecordComponent") // Frames are compared by changesFrom.
public record PackedFrame(byte[] bytes, int width, int unit) {
    public PixelRect whole() {
        return new PixelRect(0, 0, width, bytes.length / (width * unit));
    }

    /** The smallest area that holds every pixel in which this differs from another frame. */
    public PixelRect changesFrom(PackedFrame before) {
        int rowBytes = width * unit;
        int left = rowBytes;
        int right = 0;
        int top = Integer.MAX_VALUE;
        int bottom = 0;
        for (int row = 0, y = 0; row < bytes.length; row += rowBytes, y++) {
            int first = Arrays.mismatch(before.bytes, row, row + rowBytes, bytes, row, row + rowBytes);
            if (first >= 0) {
                left = Math.min(left, first);
                right = endOfChanges(before, row, Math.max(right, first + 1));
                top = Math.min(top, y);
                bottom = y + 1;
            }
        }
        return bottom == 0 ? PixelRect.EMPTY : new PixelRect(left / unit, top, (right + unit - 1) / unit, bottom);
    }

    /** Where a row's changes end, or {@code known} if that is no earlier. */
    private int endOfChanges(PackedFrame before, int row, int known) {
        int end = width * unit;
        if (Arrays.equals(before.bytes, row + known, row + end, bytes, row + known, row + end)) {
            return known;
        }
        while (before.bytes[row + end - 1] == bytes[row + end - 1]) {
            end--;
        }
        return end;
    }

    /** An area's pixels, which are not to be changed. */
    public byte[] cut(PixelRect area) {
        if (area.width() * area.height() * unit == bytes.length) {
            return bytes;
        }
        int rowBytes = area.width() * unit;
        byte[] part = new byte[rowBytes * area.height()];
        for (int y = 0; y < area.height(); y++) {
            System.arraycopy(bytes, ((area.top() + y) * width + area.left()) * unit, part, y * rowBytes, rowBytes);
        }
        return part;
    }
}
