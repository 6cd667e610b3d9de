package jiffy.ui.canvas;

import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import jiffy.play.playback.DecodedFrame;
import org.jspecify.annotations.Nullable;

/**
 * Gets frames onto the screen. The event thread does that through Swing: it paints a frame beforehand if it can, and
 * only what has changed. While that thread is held up, another one {@linkplain #drawOverdue draws directly}. They share
 * one painter under this object's lock, and a frame never replaces a newer one in it.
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

    /** What the other thread draws into, in device pixels. Unlike the screen's memory, it never waits for the system. */
    private @Nullable BufferedImage directImage;

    /** Whether the other thread is copying a frame to the screen, where it might land on top of a newer one. */
    private boolean copying;

    Presenter(JComponent canvas) {
        this.canvas = canvas;
    }

    /** Forgets the frame, when its file is closed. */
    synchronized void clear() {
        painter.clear();
        directImage = null;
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
        // While the window is being resized, the canvas can have no area at all.
        outdated = outdated.intersection(new Rectangle(scene.size()));
        if (!outdated.isEmpty() && canvas.isShowing() && scene.density() % 1 == 0) {
            backBuffer.paint(
                    canvas.getGraphicsConfiguration(),
                    scene.size(),
                    outdated,
                    graphics -> painter.paint(graphics, scene));
            canvas.getToolkit().sync();
        }
    }

    /**
     * Paints at once and flushes. A queued repaint could come late, and X11 would buffer the drawing until the next
     * frame.
     */
    synchronized void present(DecodedFrame due, Scene scene) {
        load(due, scene);
        if (copying) {
            return; // That thread asks for a repaint when it has finished.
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

    /** Takes the loaded frame through the steps of playback, whose first use takes as long as several frames. */
    synchronized void rehearse(Scene scene) {
        painter.frame().ifPresent(frame -> {
            outdated = new Rectangle(scene.size());
            prepare(frame, scene);
            present(frame, scene);
        });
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
        DirectTarget direct;
        BufferedImage image;
        // Swing paints while it holds AWT's tree lock, so nothing under this lock may ask for that.
        synchronized (this) {
            DirectTarget place = System.nanoTime() - lastPainted > HELD_UP_NANOS ? target : null;
            DecodedFrame frame = place == null || copying ? null : waiting.get().orElse(null);
            if (place == null || frame == null) {
                return;
            }
            load(frame, place.scene());
            image = paintWhole(place.scene());
            direct = place.duplicate();
            copying = true;
        }
        // Outside the lock, since drawing may wait for the system's own thread, and that for the event thread.
        try {
            direct.show(image);
        } finally {
            synchronized (this) {
                copying = false;
            }
            direct.repaintLater();
        }
    }

    /** Drawn straight on the screen, a sprite's backdrop would flash through it. */
    private BufferedImage paintWhole(Scene scene) {
        int width = Math.max(1, scene.screenSize().width);
        int height = Math.max(1, scene.screenSize().height);
        if (directImage == null || directImage.getWidth() != width || directImage.getHeight() != height) {
            directImage = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
        Graphics graphics = directImage.getGraphics();
        painter.paint(graphics, scene);
        graphics.dispose();
        return directImage;
    }

    /** The event thread may stall between collecting a frame and bringing it here, and a newer one be drawn meanwhile. */
    private void load(DecodedFrame frame, Scene scene) {
        if (!painter.isBehind(frame)) {
            return;
        }
        backBuffer.discard();
        Rectangle changed = painter.load(frame, scene);
        if (!changed.isEmpty()) {
            outdated = outdated.isEmpty() ? changed : outdated.union(changed);
        }
    }
}
