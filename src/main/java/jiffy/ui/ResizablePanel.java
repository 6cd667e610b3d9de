package jiffy.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.IntSupplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;

/** A side panel with a handle on its left edge, by which its width is dragged. */
final class ResizablePanel extends JPanel {
    private static final int MIN_WIDTH = 224;

    private final transient ObservableValue<Integer> width;
    private final transient IntSupplier maxWidth;

    /**
     * @param width in unscaled pixels, which are multiplied by the screen's scale factor
     * @param maxWidth the width that the window has free for this panel
     */
    ResizablePanel(JComponent content, ObservableValue<Integer> width, IntSupplier maxWidth) {
        super(new BorderLayout());
        this.width = width;
        this.maxWidth = maxWidth;
        JPanel handle = Widgets.named("Panel edge", new JPanel());
        handle.setBorder(Widgets.separator(false));
        handle.setPreferredSize(UIScale.scale(new Dimension(6, 0)));
        handle.setCursor(Cursor.getPredefinedCursor(Cursor.W_RESIZE_CURSOR));
        handle.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseDragged(MouseEvent event) {
                int right = getLocationOnScreen().x + getWidth();
                width.set(UIScale.unscale(clamped(right - event.getXOnScreen() + handle.getWidth() / 2)));
            }
        });
        add(handle, BorderLayout.WEST);
        add(content);
        width.onChange(this::revalidate);
    }

    private int clamped(int wanted) {
        return Math.max(getMinimumSize().width, Math.min(wanted, maxWidth.getAsInt()));
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(clamped(UIScale.scale(width.get())), 0);
    }

    @Override
    public Dimension getMinimumSize() {
        return new Dimension(UIScale.scale(MIN_WIDTH), 0);
    }
}
