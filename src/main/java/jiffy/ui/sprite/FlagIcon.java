package jiffy.ui.sprite;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.Optional;

/** A flag in a civilisation's colour. Among the playback buttons, a plain square would be taken for Stop. */
final class FlagIcon extends FlatAbstractIcon {
    private final Optional<Color> cloth;

    /** @param cloth empty for only an outline */
    FlagIcon(Optional<Color> cloth) {
        super(18, 18, null);
        this.cloth = cloth;
    }

    @Override
    protected void paintIcon(Component owner, Graphics2D graphics) {
        Shape flag = FlatUIUtils.createPath(3.5, 2.5, 15.5, 2.5, 12.5, 6.75, 15.5, 11, 3.5, 11);
        cloth.ifPresent(colour -> {
            graphics.setColor(colour);
            graphics.fill(flag);
        });
        graphics.setColor(owner.getForeground());
        graphics.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(flag);
        graphics.draw(new Line2D.Double(3.5, 11, 3.5, 16));
    }
}
