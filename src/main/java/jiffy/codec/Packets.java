package jiffy.codec;

import java.util.Arrays;

/** Draws the two kinds of run-length packet, clipped to the end of a row. */
final class Packets {
    private Packets() {}

    /**
     * Draws the packet whose data is at {@code in.position}, and moves past that data. Of a literal that is cut short,
     * the part that is present is drawn.
     *
     * @param length the bytes that the packet covers in the picture
     * @param unit the bytes of the value that a repeat repeats; 0 for a literal
     * @return false if the data ran out
     */
    static boolean draw(ChunkData in, byte[] picture, int at, int end, int length, int unit) {
        int needed = unit == 0 ? length : unit;
        int present = Math.min(needed, in.limit - in.position);
        int visible = Math.min(length, end - at);
        if (length > 0 && visible < length) {
            in.report(Fault.PAST_ROW);
        }
        if (visible > 0 && unit == 0) {
            System.arraycopy(in.bytes, in.position, picture, at, Math.min(visible, present));
        } else if (visible > 0 && present == needed) {
            repeat(in.bytes, in.position, unit, picture, at, visible);
        }
        boolean whole = in.require(needed);
        in.position += present;
        return whole;
    }

    private static void repeat(byte[] data, int from, int unit, byte[] picture, int at, int length) {
        if (unit == 1) {
            Arrays.fill(picture, at, at + length, data[from]);
            return;
        }
        for (int i = 0, part = 0; i < length; i++) {
            picture[at + i] = data[from + part];
            part = part + 1 == unit ? 0 : part + 1;
        }
    }
}
