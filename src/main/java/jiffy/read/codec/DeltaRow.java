package jiffy.read.codec;

/** The packets of one row, which every delta chunk shares: u8 skip, i8 count, data. */
final class DeltaRow {
    private DeltaRow() {}

    /**
     * Applies a row's packets.
     *
     * @param skipUnit the bytes that a skip of 1 passes
     * @param unit the bytes that a count of 1 covers
     * @return false if the data ran out
     */
    static boolean apply(ChunkData in, int packets, byte[] picture, int start, int end, int skipUnit, int unit) {
        byte[] data = in.bytes;
        int limit = in.limit;
        int position = in.position;
        int at = start;
        for (int left = packets; left > 0; left--) {
            at += (data[position] & 0xFF) * skipUnit;
            int count = data[position + 1];
            int repeats = count >> 31;
            int length = Math.abs(count) * unit;
            int next = position + 2 + ((unit & repeats) | (length & ~repeats));
            if (next <= limit && at + length <= end) {
                FastPackets.draw(data, position + 2, picture, at, length, unit, repeats);
            } else if (!ClippedPackets.drawAfterHeader(in, position, 2, picture, at, end, length, unit & repeats)) {
                return false;
            }
            position = next;
            at += length;
        }
        in.position = position;
        return true;
    }
}
