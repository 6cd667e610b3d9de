package jiffy.ui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.Icon;

/** A small square of one colour. It has an outline, so that it shows on a background of its own colour. */
public record SwatchIcon(int rgb) implements Icon {
    @Override
    public void paintIcon(Component owner, Graphics graphics, int x, int y) {
        int side = getIconWidth();
        int line = UIScale.scale(1);
        graphics.setColor(Theme.swatchOutline());
        graphics.fillRect(x, y, side, side);
        graphics.setColor(new Color(rgb));
        graphics.fillRect(x + line, y + line, side - 2 * line, side - 2 * line);
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(16);
    }

    @Override
    public int getIconHeight() {
        return getIconWidth();
    }
}
