package jiffy.ui.canvas;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import javax.swing.JComponent;
import jiffy.play.render.EntryRange;
import jiffy.play.render.PaletteOverrides;
import jiffy.ui.look.Theme;
import jiffy.ui.state.Session;
import jiffy.ui.state.ViewState;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how a frame is drawn, as it stood at one moment on the event thread. It never changes, so another
 * thread can draw from it too.
 *
 * @param size the canvas's size in Swing's units
 * @param screenSize the same in device pixels
 * @param density device pixels for each of Swing's units
 * @param surround the colour around the picture
 * @param backdrop what shows through transparent pixels; null for the checkerboard
 * @param overlay which of an EGI file's overlays is drawn, from 1; 0 for none
 */
record Scene(
        Dimension size,
        Dimension screenSize,
        double density,
        Viewport view,
        FrameBounds bounds,
        PaletteOverrides overrides,
        @Nullable EntryRange selection,
        Differences differences,
        Color surround,
        @Nullable Color backdrop,
        int overlay) {
    /** What a frame's pixels are compared with, to mark those that differ. */
    enum Differences {
        NONE,
        FRAME_BEFORE,
        OTHER_VERSION
    }

    static Scene of(JComponent canvas, Camera camera, FrameBounds bounds, Session session) {
        ViewState view = session.view;
        Differences chosen = view.diffVisible.get() ? Differences.FRAME_BEFORE : Differences.NONE;
        return new Scene(
                canvas.getSize(),
                camera.screenSize(),
                camera.density(),
                camera.view(),
                bounds,
                view.overrides(session.openFile().document()),
                view.selection.get().filter(any -> view.selectionLit.get()).orElse(null),
                session.openFile().isCompared() ? Differences.OTHER_VERSION : chosen,
                session.window.fullScreen.get() ? Color.BLACK : Theme.backdrop(),
                view.backdrop.get().orElse(null),
                view.overlay.get());
    }

    Viewport viewOf(int frame) {
        Point corner = bounds.cornerOf(frame);
        return view.shifted(corner.x, corner.y);
    }

    /** The part of the canvas that covers some device pixels. */
    Rectangle toCanvas(Rectangle screen) {
        Rectangle area = AffineTransform.getScaleInstance(1 / density, 1 / density)
                .createTransformedShape(screen)
                .getBounds();
        area.grow(1, 1);
        return area.intersection(new Rectangle(size));
    }
}
