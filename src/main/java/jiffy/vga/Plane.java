package jiffy.vga;

import java.util.Arrays;

/** Rows of bytes, packed without gaps: a picture's pixels, or its mask. */
public final class Plane {
    /** Spare bytes after the last row, so that a decoder may touch a whole machine word at its end. */
    private static final int SLACK = 32;

    private final byte[] bytes;
    private final int rowBytes;
    private final int height;

    public Plane(int rowBytes, int height) {
        this.rowBytes = rowBytes;
        this.height = height;
        bytes = new byte[rowBytes * height + SLACK];
    }

    /** The live array, which is longer than {@link #size}. */
    public byte[] bytes() {
        return bytes;
    }

    public int rowBytes() {
        return rowBytes;
    }

    public int height() {
        return height;
    }

    public int size() {
        return rowBytes * height;
    }

    public void fill(int value) {
        Arrays.fill(bytes, 0, size(), (byte) value);
    }

    public void copyFrom(Plane other) {
        System.arraycopy(other.bytes, 0, bytes, 0, size());
    }

    public boolean sameAs(Plane other) {
        return Arrays.equals(bytes, 0, size(), other.bytes, 0, other.size());
    }

    public boolean sameRow(Plane other, int row) {
        int from = row * rowBytes;
        return Arrays.equals(bytes, from, from + rowBytes, other.bytes, from, from + rowBytes);
    }
}
