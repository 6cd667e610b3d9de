package jiffy.ui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import javax.swing.JComponent;
import javax.swing.border.AbstractBorder;

/** Outlines a component that has the keyboard, for those to which the look and feel gives no such sign. */
public final class FocusRing extends AbstractBorder implements FocusListener {
    private final boolean onlyAfterTab;
    private boolean shown;

    private FocusRing(JComponent component, boolean onlyAfterTab) {
        this.onlyAfterTab = onlyAfterTab;
        component.setFocusable(true);
        component.setBorder(this);
        component.addFocusListener(this);
    }

    public static void show(JComponent component) {
        new FocusRing(component, false);
    }

    /** For the picture, which has the keyboard most of the time and should then have nothing drawn on it. */
    public static void showAfterTab(JComponent component) {
        new FocusRing(component, true);
    }

    @Override
    public void focusGained(FocusEvent event) {
        FocusEvent.Cause cause = event.getCause();
        update(
                event,
                !onlyAfterTab
                        || cause == FocusEvent.Cause.TRAVERSAL_FORWARD
                        || cause == FocusEvent.Cause.TRAVERSAL_BACKWARD);
    }

    @Override
    public void focusLost(FocusEvent event) {
        update(event, false);
    }

    private void update(FocusEvent event, boolean visible) {
        if (shown != visible) {
            shown = visible;
            event.getComponent().repaint();
        }
    }

    @Override
    public void paintBorder(Component owner, Graphics graphics, int x, int y, int width, int height) {
        if (shown) {
            int thickness = UIScale.scale(2);
            graphics.setColor(Theme.ACCENT);
            graphics.fillRect(x, y, width, thickness);
            graphics.fillRect(x, y + height - thickness, width, thickness);
            graphics.fillRect(x, y, thickness, height);
            graphics.fillRect(x + width - thickness, y, thickness, height);
        }
    }
}
