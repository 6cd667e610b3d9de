package jiffy.export;

import java.util.List;

/**
 * An animation may store an unchanged pixel again, or leave a transparent hole for it. This finds the way that
 * compresses better.
 */
final class Holes {
    /** Up to this many pixels, compressing both ways is quick. */
    static final int SMALL_AREA = 8192;

    /** One way is taken untried if the other changes colour this many times as often, in a sample of the rows. */
    private static final double CLEAR_MARGIN = 1.15;

    private static final int SAMPLE_STEP = 11;

    private Holes() {}

    /**
     * The one or two versions of an area of indices that are worth compressing.
     *
     * @param solid the frame's pixels in the area, which is itself the version without holes
     */
    static List<byte[]> worthTrying(byte[] solid, PackedFrame before, PixelRect area, int hole) {
        int solidEdges = 0;
        int holedEdges = 0;
        byte[] row = new byte[area.width()];
        for (int y = 0; y < area.height() && solid.length > SMALL_AREA; y += SAMPLE_STEP) {
            System.arraycopy(solid, y * row.length, row, 0, row.length);
            solidEdges += edges(row);
            punch(row, 0, before, area, y, hole);
            holedEdges += edges(row);
        }
        if (solidEdges * CLEAR_MARGIN < holedEdges) {
            return List.of(solid);
        }
        byte[] holed = solid.clone();
        for (int y = 0; y < area.height(); y++) {
            punch(holed, y * row.length, before, area, y, hole);
        }
        return holedEdges * CLEAR_MARGIN < solidEdges ? List.of(holed) : List.of(solid, holed);
    }

    private static void punch(byte[] pixels, int at, PackedFrame before, PixelRect area, int y, int hole) {
        byte[] old = before.bytes();
        int from = (area.top() + y) * before.width() + area.left();
        for (int x = 0; x < area.width(); x++) {
            pixels[at + x] = pixels[at + x] == old[from + x] ? (byte) hole : pixels[at + x];
        }
    }

    private static int edges(byte[] row) {
        int edges = 0;
        for (int x = 1; x < row.length; x++) {
            edges += row[x] == row[x - 1] ? 0 : 1;
        }
        return edges;
    }
}
