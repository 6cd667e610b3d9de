package jiffy.codec;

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
        int at = start;
        for (int left = packets; left > 0; left--) {
            if (!in.require(2)) {
                return false;
            }
            at += in.u8() * skipUnit;
            int count = in.i8();
            int length = Math.abs(count) * unit;
            if (!Packets.draw(in, picture, at, end, length, count < 0 ? unit : 0)) {
                return false;
            }
            at += length;
        }
        return true;
    }
}
