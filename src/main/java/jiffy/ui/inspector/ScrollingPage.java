package jiffy.ui.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import jiffy.ui.look.Widgets;
import net.miginfocom.swing.MigLayout;

/** A page that takes its scroll pane's width, so that its text wraps, and scrolls only up and down. */
abstract class ScrollingPage extends JPanel implements Scrollable {
    ScrollingPage(String name, MigLayout layout) {
        super(layout);
        Widgets.named(name, this);
    }

    /** Replaces the content. */
    final void refill(Runnable filler) {
        removeAll();
        filler.run();
        revalidate();
        repaint();
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return UIScale.scale(16);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
