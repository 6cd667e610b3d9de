package jiffy.ui.canvas;

import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import jiffy.play.playback.DecodedFrame;
import org.jspecify.annotations.Nullable;

/**
 * Gets frames onto the screen. The event thread does that through Swing: it paints a frame beforehand if it can, and
 * only what has changed. While that thread is held up, another one {@linkplain #drawOverdue draws directly}. They share
 * one painter under this object's lock, so that Swing's next painting shows the newest frame too.
 */
final class Presenter {
    /**
     * How long the event thread must have left the canvas alone to count as held up. One that is merely slow at
     * painting needs no help, and what it has painted may still be on its way to the screen.
     */
    private static final long HELD_UP_NANOS = 20_000_000;

    private final JComponent canvas;
    private final FramePainter painter = new FramePainter();
    private final BackBuffer backBuffer = new BackBuffer();

    /** The part of the canvas that has changed and is not yet on screen. */
    private Rectangle outdated = new Rectangle();

    private boolean presenting;
    private long lastPainted;
    private @Nullable DirectTarget target;

    Presenter(JComponent canvas) {
        this.canvas = canvas;
    }

    /** Forgets the frame, when its file is closed. */
    synchronized void clear() {
        painter.clear();
        setTarget(null);
    }

    /** Takes the canvas's present place on the screen, or null if it has none. */
    synchronized void setTarget(@Nullable DirectTarget newTarget) {
        if (target != null) {
            target.graphics().dispose();
        }
        target = newTarget;
    }

    /** Converts the frame again, after the view's options have changed. */
    synchronized void reload(Scene scene) {
        painter.frame().ifPresent(frame -> painter.load(frame, scene));
    }

    /** Paints a frame off screen, except at a fractional screen scale, where its copy would be resampled. */
    synchronized void prepare(DecodedFrame upcoming, Scene scene) {
        load(upcoming, scene);
        if (!outdated.isEmpty() && canvas.isShowing() && scene.density() % 1 == 0) {
            paintOffScreen(canvas.getGraphicsConfiguration(), scene, outdated);
            canvas.getToolkit().sync();
        }
    }

    /**
     * Paints at once and flushes. A queued repaint could come late, and X11 would buffer the drawing until the next
     * frame.
     */
    synchronized void present(DecodedFrame due, Scene scene) {
        if (!painter.holds(due)) {
            load(due, scene);
        }
        if (!canvas.isShowing() || !canvas.getRootPane().isValid()) {
            canvas.repaint();
        } else if (!outdated.isEmpty()) {
            presenting = true;
            canvas.paintImmediately(outdated);
            presenting = false;
            canvas.getToolkit().sync();
        }
        outdated = new Rectangle();
    }

    /** Serves Swing's painting of the canvas. */
    synchronized void paint(Graphics graphics, Scene scene) {
        if (!presenting || !backBuffer.copyTo(graphics)) {
            // This repaint may be due to a pan or a new theme, which would make the back buffer out of date.
            backBuffer.discard();
            painter.paint(graphics, scene);
        }
        lastPainted = System.nanoTime();
    }

    /** Draws the frame that is waiting for the event thread, if that is held up. For any thread. */
    void drawOverdue(Supplier<Optional<DecodedFrame>> waiting) {
        DirectTarget drawnOn = drawIfHeldUp(waiting);
        // Outside the lock, since these may wait for the system's own thread, and that for the event thread.
        if (drawnOn != null) {
            Toolkit.getDefaultToolkit().sync();
            drawnOn.repaintLater();
        }
    }

    /** Null if nothing was drawn. Swing paints while it holds AWT's tree lock, so nothing here may ask for that. */
    private synchronized @Nullable DirectTarget drawIfHeldUp(Supplier<Optional<DecodedFrame>> waiting) {
        DirectTarget direct = System.nanoTime() - lastPainted > HELD_UP_NANOS ? target : null;
        DecodedFrame frame = direct == null ? null : waiting.get().orElse(null);
        if (direct == null || frame == null) {
            return null;
        }
        Scene scene = direct.scene();
        load(frame, scene);
        // By way of the back buffer, or a sprite's backdrop would flash through it.
        paintOffScreen(direct.graphics().getDeviceConfiguration(), scene, new Rectangle(scene.size()));
        backBuffer.copyTo(direct.graphics());
        return direct;
    }

    private void load(DecodedFrame frame, Scene scene) {
        backBuffer.discard();
        Rectangle changed = painter.load(frame, scene);
        if (!changed.isEmpty()) {
            outdated = outdated.isEmpty() ? changed : outdated.union(changed);
        }
    }

    private void paintOffScreen(GraphicsConfiguration screen, Scene scene, Rectangle area) {
        backBuffer.paint(screen, scene.size(), area, graphics -> painter.paint(graphics, scene));
    }
}
