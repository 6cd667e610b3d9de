package jiffy.write.export.frames;

import java.util.List;

/**
 * A GIF or APNG frame can store an unchanged pixel in full, or as transparent so that the frame before shows through.
 * This picks whichever is likely to compress better.
 */
public final class TransparencyOptimiser {
    /** Up to this many pixels, compressing both ways is quick. */
    public static final int SMALL_AREA = 8192;

    /** If one version has this many times as many colour changes in sample rows, only the other is compressed. */
    private static final double DECISIVE_RATIO = 1.15;

    private static final int SAMPLE_STEP = 11;

    private TransparencyOptimiser() {}

    /**
     * The one or two versions of an area of indices that are worth compressing.
     *
     * @param full the frame's own pixels in the area
     */
    public static List<byte[]> candidates(byte[] full, PackedFrame before, PixelRect area, int clearIndex) {
        int fullEdges = 0;
        int sparseEdges = 0;
        byte[] row = new byte[area.width()];
        for (int y = 0; y < area.height() && full.length > SMALL_AREA; y += SAMPLE_STEP) {
            System.arraycopy(full, y * row.length, row, 0, row.length);
            fullEdges += edges(row);
            clearUnchanged(row, 0, before, area, y, clearIndex);
            sparseEdges += edges(row);
        }
        if (fullEdges * DECISIVE_RATIO < sparseEdges) {
            return List.of(full);
        }
        byte[] sparse = full.clone();
        for (int y = 0; y < area.height(); y++) {
            clearUnchanged(sparse, y * row.length, before, area, y, clearIndex);
        }
        return sparseEdges * DECISIVE_RATIO < fullEdges ? List.of(sparse) : List.of(full, sparse);
    }

    private static void clearUnchanged(
            byte[] pixels, int at, PackedFrame before, PixelRect area, int y, int clearIndex) {
        byte[] old = before.bytes();
        int from = (area.top() + y) * before.width() + area.left();
        for (int x = 0; x < area.width(); x++) {
            pixels[at + x] = pixels[at + x] == old[from + x] ? (byte) clearIndex : pixels[at + x];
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
