package jiffy.ui.canvas;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import jiffy.model.PixelShape;

/**
 * Where a picture lies in the canvas, in the screen's own pixels, so that it is as sharp on HiDPI as anywhere.
 *
 * @param left the screen column of the picture's left edge
 * @param across screen pixels to one of the picture's, horizontally
 * @param down the same, vertically
 */
record Viewport(int left, int top, double across, double down) {
    /** The largest scale at which a picture fits the canvas. */
    static double fittingScale(Dimension canvas, Dimension picture, PixelShape shape) {
        return Math.min(
                canvas.width / (picture.width * shape.horizontalStretch()),
                canvas.height / (picture.height * shape.verticalStretch()));
    }

    /** Centres the canvas on a point of the picture, but never pans past the picture's edges. */
    static Viewport of(Dimension canvas, Dimension picture, PixelShape shape, double scale, Point2D centre) {
        double across = scale * shape.horizontalStretch();
        double down = scale * shape.verticalStretch();
        return new Viewport(
                edge(canvas.width, picture.width * across, centre.getX() * across),
                edge(canvas.height, picture.height * down, centre.getY() * down),
                across,
                down);
    }

    private static int edge(int canvas, double picture, double centre) {
        double edge = picture <= canvas
                ? (canvas - picture) / 2
                : Math.max(canvas - picture, Math.min(0, canvas / 2.0 - centre));
        return (int) Math.round(edge);
    }

    /** The viewport for an image whose corner is at a given pixel of the picture. */
    Viewport shifted(int x, int y) {
        return new Viewport(column(x), row(y), across, down);
    }

    int column(int x) {
        return left + (int) Math.round(x * across);
    }

    int row(int y) {
        return top + (int) Math.round(y * down);
    }

    Rectangle toScreen(Rectangle area) {
        int x = column(area.x);
        int y = row(area.y);
        return new Rectangle(x, y, column(area.x + area.width) - x, row(area.y + area.height) - y);
    }

    Point2D toPicture(double screenX, double screenY) {
        return new Point2D.Double((screenX - left) / across, (screenY - top) / down);
    }

    /** Draws the part of an image that the canvas can show; at high zoom the whole would overflow X11's coordinates. */
    void draw(Graphics2D graphics, BufferedImage image, Dimension canvas) {
        Point2D from = toPicture(0, 0);
        Point2D to = toPicture(canvas.width, canvas.height);
        int x1 = (int) Math.max(0, from.getX());
        int y1 = (int) Math.max(0, from.getY());
        int x2 = (int) Math.min(image.getWidth(), Math.ceil(to.getX()));
        int y2 = (int) Math.min(image.getHeight(), Math.ceil(to.getY()));
        if (x1 < x2 && y1 < y2) {
            graphics.drawImage(image, column(x1), row(y1), column(x2), row(y2), x1, y1, x2, y2, null);
        }
    }
}
