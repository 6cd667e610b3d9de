package jiffy.ui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.Icon;
import jiffy.model.PixelShape;
import jiffy.play.render.Images;
import jiffy.play.render.PaletteOverrides;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * A small picture as an icon of a fixed size, with one image pixel to each of the screen's.
 *
 * @param box the icon's size in Swing's units
 * @param density device pixels for each of those units
 */
public record Thumbnail(@Nullable BufferedImage image, Dimension box, double density) implements Icon {
    /** An empty placeholder for a picture, at a component's density. The box is given unscaled. */
    public static Thumbnail blank(int width, int height, Component owner) {
        GraphicsConfiguration screen = owner.getGraphicsConfiguration();
        if (screen == null) {
            screen = GraphicsEnvironment.getLocalGraphicsEnvironment()
                    .getDefaultScreenDevice()
                    .getDefaultConfiguration();
        }
        return new Thumbnail(
                null,
                UIScale.scale(new Dimension(width, height)),
                screen.getDefaultTransform().getScaleX());
    }

    /** A thumbnail of this size that shows a picture. May be called on any thread. */
    public Thumbnail showing(Framebuffer picture, PaletteOverrides overrides, PixelShape shape) {
        Dimension pixels = new Dimension((int) (box.width * density), (int) (box.height * density));
        return new Thumbnail(Images.thumbnail(picture, overrides, shape, pixels), box, density);
    }

    @Override
    public void paintIcon(Component owner, Graphics graphics, int x, int y) {
        Graphics2D own = (Graphics2D) graphics.create(x, y, box.width, box.height);
        own.setColor(Theme.backdrop());
        own.fillRect(0, 0, box.width, box.height);
        if (image != null) {
            int width = (int) Math.round(image.getWidth() / density);
            int height = (int) Math.round(image.getHeight() / density);
            Rectangle area = new Rectangle((box.width - width) / 2, (box.height - height) / 2, width, height);
            if (image.getColorModel().hasAlpha()) {
                Backdrops.fill(own, area, Optional.empty());
            }
            own.drawImage(image, area.x, area.y, width, height, null);
        }
        own.dispose();
    }

    @Override
    public int getIconWidth() {
        return box.width;
    }

    @Override
    public int getIconHeight() {
        return box.height;
    }
}
