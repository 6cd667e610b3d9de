package jiffy.read.codec;

import java.util.Arrays;

/** Undoes EGI's move-to-front and Burrows-Wheeler stages. It keeps scratch space, so it is not thread-safe. */
final class BlockSort {
    private static final int MAX_BLOCK = 0xFFFF;

    private final byte[] symbols = new byte[256];
    private final int[] firstRow = new int[256];
    private final byte[] lastColumn = new byte[MAX_BLOCK];
    private final char[] rank = new char[MAX_BLOCK];

    /** Restores a block in place, writing it from its end if {@code backwards}. */
    void undo(byte[] block, int start, int length, int primary, boolean backwards) {
        undoMoveToFront(block, start, length);
        Arrays.fill(firstRow, 0);
        for (int i = 0; i < length; i++) {
            rank[i] = (char) firstRow[lastColumn[i] & 0xFF]++;
        }
        for (int value = 0, rows = 0; value < firstRow.length; value++) {
            int count = firstRow[value];
            firstRow[value] = rows;
            rows += count;
        }
        for (int i = 0, row = primary; i < length; i++) {
            block[start + (backwards ? length - 1 - i : i)] = lastColumn[row];
            row = firstRow[lastColumn[row] & 0xFF] + rank[row];
        }
    }

    /** EGI moves a symbol halfway to the front, not all the way. */
    private void undoMoveToFront(byte[] block, int start, int length) {
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) i;
        }
        for (int i = 0; i < length; i++) {
            int place = block[start + i] & 0xFF;
            byte symbol = symbols[place];
            System.arraycopy(symbols, place / 2, symbols, place / 2 + 1, place - place / 2);
            symbols[place / 2] = symbol;
            lastColumn[i] = symbol;
        }
    }
}
