package jiffy.read.format.companion;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import jiffy.read.document.Geometry;
import jiffy.read.format.companion.PolygonPoints.Vertex;
import jiffy.vga.Framebuffer;
import jiffy.vga.PixelFormat;

/** Draws outlines on a sheet that just holds them, scaled down only where they are huge. */
final class Plotter {
    static final int FAINT = 1;
    static final int LINE = 2;
    static final int CORNER = 3;

    private static final int[] COLOURS = {0xFF14171F, 0xFF414A5E, 0xFF7FD4FF, 0xFFFFC857};
    private static final int MARGIN = 12;
    private static final int MAX_SIDE = 1000;

    private final double left;
    private final double top;
    private final double scale;
    private final Geometry geometry;

    Plotter(List<Vertex> everything) {
        DoubleSummaryStatistics xs = everything.stream().mapToDouble(Vertex::x).summaryStatistics();
        DoubleSummaryStatistics ys = everything.stream().mapToDouble(Vertex::y).summaryStatistics();
        left = xs.getMin();
        top = ys.getMin();
        scale = Math.min(1, MAX_SIDE / Math.max(1, Math.max(xs.getMax() - left, ys.getMax() - top)));
        geometry = Geometry.plain(column(xs.getMax()) + MARGIN + 1, row(ys.getMax()) + MARGIN + 1, PixelFormat.INDEXED);
    }

    Geometry geometry() {
        return geometry;
    }

    void clear(Framebuffer sheet) {
        sheet.pixels().fill(0);
        Arrays.fill(sheet.palette(), Framebuffer.OPAQUE);
        System.arraycopy(COLOURS, 0, sheet.palette(), 0, COLOURS.length);
    }

    /** Draws the edges, the one from the last point to the first in a colour of its own. */
    void outline(Framebuffer sheet, List<Vertex> vertices, int colour, int closingColour) {
        line(sheet, vertices.get(vertices.size() - 1), vertices.get(0), closingColour);
        for (int i = 1; i < vertices.size(); i++) {
            line(sheet, vertices.get(i - 1), vertices.get(i), colour);
        }
    }

    void corners(Framebuffer sheet, List<Vertex> vertices) {
        for (Vertex vertex : vertices) {
            for (int i = 0; i < 9; i++) {
                plot(sheet, column(vertex.x()) + i % 3 - 1, row(vertex.y()) + i / 3 - 1, CORNER);
            }
        }
    }

    private void line(Framebuffer sheet, Vertex from, Vertex to, int colour) {
        int x = column(from.x());
        int y = row(from.y());
        int across = column(to.x()) - x;
        int down = row(to.y()) - y;
        int steps = Math.max(1, Math.max(Math.abs(across), Math.abs(down)));
        for (int i = 0; i <= steps; i++) {
            float part = (float) i / steps;
            plot(sheet, x + Math.round(across * part), y + Math.round(down * part), colour);
        }
    }

    private static void plot(Framebuffer sheet, int x, int y, int colour) {
        sheet.pixels().bytes()[y * sheet.width() + x] = (byte) colour;
    }

    private int column(double x) {
        return MARGIN + (int) Math.round((x - left) * scale);
    }

    private int row(double y) {
        return MARGIN + (int) Math.round((y - top) * scale);
    }
}
