package jiffy.ui.notice;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Session;

/** A hint that floats over the top of the picture for as long as it takes to read. */
public final class Toast extends JLabel {
    private Toast() {
        Widgets.named("Hint", this);
        setForeground(Color.WHITE);
        setBorder(BorderFactory.createEmptyBorder(
                UIScale.scale(6), UIScale.scale(14), UIScale.scale(6), UIScale.scale(14)));
        setVisible(false);
    }

    /** Shows a session's hints over a component. */
    public static void install(Session session, JComponent over, JLayeredPane layers) {
        Toast toast = new Toast();
        layers.add(toast, JLayeredPane.MODAL_LAYER);
        Timer expiry = new Timer(0, event -> session.toast.set(Optional.empty()));
        expiry.setRepeats(false);
        session.toast.watch(message -> {
            toast.setVisible(message.isPresent());
            message.ifPresent(text -> {
                toast.setText(text);
                toast.place(over);
                expiry.setInitialDelay(900 + 60 * text.length());
                expiry.restart();
            });
        });
        over.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                toast.place(over);
            }
        });
    }

    private void place(JComponent over) {
        if (!isVisible()) {
            return;
        }
        Rectangle area = SwingUtilities.convertRectangle(over.getParent(), over.getBounds(), getParent());
        Dimension size = getPreferredSize();
        int margin = UIScale.scale(12);
        int width = Math.min(size.width, getParent().getWidth() - 2 * margin);
        setBounds(Math.max(margin, area.x + (area.width - width) / 2), area.y + margin, width, size.height);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Object[] hints = FlatUIUtils.setRenderingHints(graphics);
        graphics.setColor(new Color(0xE0303236, true));
        graphics.fillRoundRect(0, 0, getWidth(), getHeight(), getHeight(), getHeight());
        FlatUIUtils.resetRenderingHints(graphics, hints);
        super.paintComponent(graphics);
    }
}
