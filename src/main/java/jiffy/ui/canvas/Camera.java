package jiffy.ui.canvas;

import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import jiffy.model.PixelShape;
import jiffy.ui.state.Session;
import jiffy.ui.state.ViewState;

/**
 * The canvas's zoom and pan. It takes points in Swing's coordinates, and gives viewports in device pixels, which are
 * smaller on a HiDPI screen.
 */
final class Camera {
    private static final List<Integer> ZOOMS = List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32);

    private final JComponent canvas;
    private final Session session;
    private Dimension pictureSize = new Dimension(1, 1);
    private PixelShape shape = PixelShape.SQUARE;
    private Point2D centre = new Point2D.Double();

    Camera(JComponent canvas, Session session) {
        this.canvas = canvas;
        this.session = session;
    }

    void setContent(Dimension newSize, PixelShape newShape) {
        if (!newSize.equals(pictureSize)) {
            centre = new Point2D.Double(newSize.width / 2.0, newSize.height / 2.0);
        }
        pictureSize = newSize;
        shape = newShape;
    }

    /** Device pixels for each of Swing's units, such as 2 at 200%. */
    double density() {
        GraphicsConfiguration screen = canvas.getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    Dimension screenSize() {
        return new Dimension(
                (int) Math.round(canvas.getWidth() * density()), (int) Math.round(canvas.getHeight() * density()));
    }

    Viewport view() {
        return Viewport.of(screenSize(), pictureSize, shape, scale(), centre);
    }

    private double scale() {
        return session.view.zoom.get() == ViewState.FIT ? fittingScale() : scaleOf(session.view.zoom.get());
    }

    private double fittingScale() {
        return Math.max(1e-6, Viewport.fittingScale(screenSize(), pictureSize, shape));
    }

    /** A zoom as a whole number of device pixels, so that the picture stays sharp even at 150%. */
    private double scaleOf(int zoom) {
        return Math.max(1, Math.round(zoom * density()));
    }

    boolean canPan() {
        return scale() > fittingScale();
    }

    void pan(int x, int y) {
        Viewport view = view();
        Dimension size = screenSize();
        centre = view.toPicture(size.width / 2.0 - x * density(), size.height / 2.0 - y * density());
        canvas.repaint();
    }

    /** Goes to the next whole zoom, keeping what is under a point of the canvas there. */
    void zoom(boolean in, Point anchor) {
        double from = scale();
        Optional<Integer> next = in
                ? ZOOMS.stream().filter(zoom -> scaleOf(zoom) > from + 0.01).findFirst()
                : ZOOMS.stream().filter(zoom -> scaleOf(zoom) < from - 0.01).max(Comparator.naturalOrder());
        Point2D anchorPixel = view().toPicture(anchor.x * density(), anchor.y * density());
        // A picture larger than the window can still be zoomed out of, to where it fits.
        session.view.zoom.set(next.orElse(!in && fittingScale() < from ? ViewState.FIT : session.view.zoom.get()));
        Viewport view = view();
        centre = new Point2D.Double(
                anchorPixel.getX() + (canvas.getWidth() / 2.0 - anchor.x) * density() / view.across(),
                anchorPixel.getY() + (canvas.getHeight() / 2.0 - anchor.y) * density() / view.down());
        canvas.repaint();
    }
}
