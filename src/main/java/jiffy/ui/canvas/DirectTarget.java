package jiffy.ui.canvas;

import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.geom.Area;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;

/**
 * The canvas's place on the screen, for drawing there without Swing. It is made on the event thread, and may then be
 * used on any one thread at a time. Asking for it makes Swing stop restoring the window from its own buffer, which
 * would bring back an older frame.
 *
 * @param graphics clipped to what nothing covers
 * @param areaInRoot the canvas's bounds within the root pane
 */
record DirectTarget(Graphics2D graphics, Scene scene, JRootPane root, Rectangle areaInRoot) {
    /**
     * The canvas must be showing.
     *
     * @param captions the parts of the canvas that are written over the picture
     */
    static DirectTarget of(JComponent canvas, Scene scene, List<Rectangle> captions) {
        JRootPane root = canvas.getRootPane();
        JLayeredPane layers = root.getLayeredPane();
        List<Rectangle> covered = new ArrayList<>(captions);
        for (Component floating : layers.getComponents()) {
            if (floating.isVisible() && layers.getLayer(floating) > JLayeredPane.FRAME_CONTENT_LAYER) {
                covered.add(SwingUtilities.convertRectangle(layers, floating.getBounds(), canvas));
            }
        }
        Rectangle whole = new Rectangle(scene.size());
        Graphics2D graphics = (Graphics2D) canvas.getGraphics();
        graphics.clip(whole);
        for (Rectangle cover : covered) {
            Area rest = new Area(whole);
            rest.subtract(new Area(cover));
            graphics.clip(rest);
        }
        return new DirectTarget(graphics, scene, root, SwingUtilities.convertRectangle(canvas, whole, root));
    }

    /** The same place, which stays usable when this one's graphics are disposed of. */
    DirectTarget duplicate() {
        return new DirectTarget((Graphics2D) graphics.create(), scene, root, areaInRoot);
    }

    /** Copies an image in device pixels to the screen, unscaled whatever the screen's scale. This uses the target up. */
    void show(BufferedImage image) {
        FramePainter.useDevicePixels(graphics);
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        Toolkit.getDefaultToolkit().sync();
    }

    /** Has Swing paint this place once it can, since the layout or what covers the canvas may have changed by then. */
    void repaintLater() {
        root.repaint(areaInRoot);
    }
}
