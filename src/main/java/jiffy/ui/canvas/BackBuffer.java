package jiffy.ui.canvas;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.VolatileImage;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A part of the canvas painted off screen, into the screen's own memory. Sending pixels there takes a round trip to
 * the display server, which a busy machine can stretch by many milliseconds; copying them from there takes none.
 */
final class BackBuffer {
    private @Nullable VolatileImage image;
    private Rectangle painted = new Rectangle();

    void paint(GraphicsConfiguration screen, Dimension size, Rectangle area, Consumer<Graphics> painter) {
        if (image == null || !suits(image, screen, size)) {
            Optional.ofNullable(image).ifPresent(Image::flush);
            image = screen.createCompatibleVolatileImage(size.width, size.height);
        }
        Graphics graphics = image.getGraphics();
        graphics.setClip(area);
        painter.accept(graphics);
        graphics.dispose();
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

    private static boolean suits(VolatileImage old, GraphicsConfiguration screen, Dimension size) {
        return old.getWidth() == size.width
                && old.getHeight() == size.height
                && old.validate(screen) != VolatileImage.IMAGE_INCOMPATIBLE;
    }
}
