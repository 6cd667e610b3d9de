package jiffy.ui.canvas;

import java.awt.Graphics;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.VolatileImage;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A part of the canvas painted ahead of time, into the screen's own memory. Sending pixels there takes a round trip to
 * the display server, which a busy machine can stretch by many milliseconds; copying them from there takes none.
 */
final class BackBuffer {
    private final JComponent canvas;
    private final Camera camera;
    private @Nullable VolatileImage image;
    private Rectangle painted = new Rectangle();

    BackBuffer(JComponent canvas, Camera camera) {
        this.canvas = canvas;
        this.camera = camera;
    }

    /** Does nothing at a fractional screen scale, where the copy would be resampled. */
    void paint(Rectangle area, Consumer<Graphics> painter) {
        discard();
        if (area.isEmpty() || !canvas.isShowing() || camera.density() % 1 != 0) {
            return;
        }
        if (image == null || !fitsCanvas(image)) {
            Optional.ofNullable(image).ifPresent(Image::flush);
            image = canvas.createVolatileImage(canvas.getWidth(), canvas.getHeight());
        }
        Graphics graphics = image.getGraphics();
        graphics.setClip(area);
        painter.accept(graphics);
        graphics.dispose();
        canvas.getToolkit().sync();
        painted = area;
    }

    /** Fills a graphics' clip from what was painted; false if that does not cover it, or has been lost. */
    boolean copyTo(Graphics graphics) {
        return image != null
                && painted.contains(graphics.getClipBounds())
                && graphics.drawImage(image, 0, 0, null)
                && !image.contentsLost();
    }

    void discard() {
        painted = new Rectangle();
    }

    private boolean fitsCanvas(VolatileImage old) {
        return old.getWidth() == canvas.getWidth()
                && old.getHeight() == canvas.getHeight()
                && old.validate(canvas.getGraphicsConfiguration()) != VolatileImage.IMAGE_INCOMPATIBLE;
    }
}
