package jiffy.ui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** Paints what lies behind transparent pixels. */
public final class Backdrops {
    /** The checkerboard's colour from afar. */
    public static final int GREY = 0xA1A1A1;

    private static final Paint CHECKERBOARD = checkerboard();

    private Backdrops() {}

    /** Fills an area with a chosen colour, or else the checkerboard. */
    public static void fill(Graphics2D graphics, Rectangle area, Optional<Color> chosen) {
        graphics.setPaint(chosen.isPresent() ? chosen.get() : CHECKERBOARD);
        graphics.fillRect(area.x, area.y, area.width, area.height);
    }

    /** Its two greys are close, so that it does not compete with a small sprite, and light enough to show a shadow. */
    private static Paint checkerboard() {
        int side = 2 * UIScale.scale(16);
        BufferedImage tile = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < side * side; i++) {
            tile.setRGB(i % side, i / side, (i % side < side / 2) == (i / side < side / 2) ? 0xA6A6A6 : 0x9C9C9C);
        }
        return new TexturePaint(tile, new Rectangle(0, 0, side, side));
    }
}
