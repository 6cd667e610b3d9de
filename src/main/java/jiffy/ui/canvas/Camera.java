package jiffy.ui.canvas;

import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import jiffy.model.PixelShape;
import jiffy.ui.state.Choices;

/** The canvas's zoom and pan. It takes the window's coordinates, and gives views in the screen's pixels. */
final class Camera {
    private static final List<Integer> ZOOMS = List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32);

    private final JComponent canvas;
    private final Choices choices;
    private Dimension stage = new Dimension(1, 1);
    private PixelShape shape = PixelShape.SQUARE;
    private Point2D centre = new Point2D.Double();

    Camera(JComponent canvas, Choices choices) {
        this.canvas = canvas;
        this.choices = choices;
    }

    void aimAt(Dimension newStage, PixelShape newShape) {
        if (!newStage.equals(stage)) {
            centre = new Point2D.Double(newStage.width / 2.0, newStage.height / 2.0);
        }
        stage = newStage;
        shape = newShape;
    }

    /** Screen pixels to one of the window's units. */
    double density() {
        GraphicsConfiguration screen = canvas.getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    Dimension screenSize() {
        return new Dimension(
                (int) Math.round(canvas.getWidth() * density()), (int) Math.round(canvas.getHeight() * density()));
    }

    /** The part of the canvas that covers some screen pixels. */
    Rectangle toCanvas(Rectangle screen) {
        Rectangle area = AffineTransform.getScaleInstance(1 / density(), 1 / density())
                .createTransformedShape(screen)
                .getBounds();
        area.grow(1, 1);
        return area;
    }

    Viewport view() {
        return Viewport.of(screenSize(), stage, shape, scale(), centre);
    }

    private double scale() {
        return choices.zoom.get() == Choices.FIT ? fittingScale() : scaleOf(choices.zoom.get());
    }

    private double fittingScale() {
        return Math.max(1e-6, Viewport.fittingScale(screenSize(), stage, shape));
    }

    /** Whole screen pixels, even at 150%. */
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
        Point2D held = view().toPicture(anchor.x * density(), anchor.y * density());
        // A picture larger than the window can still be zoomed out of, to where it fits.
        choices.zoom.set(next.orElse(!in && fittingScale() < from ? Choices.FIT : choices.zoom.get()));
        Viewport view = view();
        centre = new Point2D.Double(
                held.getX() + (canvas.getWidth() / 2.0 - anchor.x) * density() / view.across(),
                held.getY() + (canvas.getHeight() / 2.0 - anchor.y) * density() / view.down());
        canvas.repaint();
    }
}
