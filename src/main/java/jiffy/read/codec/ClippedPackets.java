package jiffy.read.codec;

/**
 * Draws a run-length packet that may pass the end of its row or of its data; {@link FastPackets} draws those that
 * cannot.
 */
final class ClippedPackets {
    private ClippedPackets() {}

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
            in.overshoot = Math.max(in.overshoot, at + length - end);
        }
        if (visible > 0 && unit == 0) {
            System.arraycopy(in.bytes, in.position, picture, at, Math.min(visible, present));
        } else if (visible > 0 && present == needed) {
            FastPackets.draw(in.bytes, in.position, picture, at, visible, unit, -1);
        }
        boolean whole = in.require(needed);
        in.position += present;
        return whole;
    }

    /** As {@link #draw}, starting at the packet's header, which the fast path read without a bounds check. */
    static boolean drawAfterHeader(
            ChunkData in, int packet, int headBytes, byte[] picture, int at, int end, int length, int unit) {
        in.position = packet;
        if (!in.require(headBytes)) {
            return false;
        }
        in.position += headBytes;
        return draw(in, picture, at, end, length, unit);
    }
}
