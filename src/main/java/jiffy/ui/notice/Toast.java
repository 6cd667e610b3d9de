package jiffy.ui.notice;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Session;
import jiffy.ui.state.ToastMessage;

/** A message that floats over the top of the picture for as long as it takes to read, or while the mouse is on it. */
public final class Toast extends JPanel {
    private static final int MAX_CHARACTERS = 600;

    private final JTextArea text = Widgets.named("Hint", Widgets.wrapping(""));
    private final JButton show = new JButton("Show in Folder");
    private final JComponent over;

    public Toast(Session session, Prompts prompts, JComponent over) {
        super(null);
        this.over = over;
        setOpaque(false);
        text.setForeground(Color.WHITE);
        show.setRequestFocusEnabled(false);
        show.addActionListener(event -> showInFolder(session, prompts));
        add(text);
        add(show);
        Timer expiry = new Timer(500, event -> {
            if (!isShowing() || getMousePosition(true) == null) {
                session.toast.set(Optional.empty());
            }
        });
        session.toast.watch(message -> {
            setVisible(message.isPresent());
            expiry.stop();
            message.ifPresent(shown -> {
                text.setText(Widgets.ellipsize(shown.text(), MAX_CHARACTERS));
                show.setVisible(shown.savedFile().isPresent());
                place();
                expiry.setInitialDelay(
                        (show.isVisible() ? 4000 : 900) + 60 * text.getText().length());
                expiry.start();
            });
        });
        over.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                place();
            }
        });
    }

    private static void showInFolder(Session session, Prompts prompts) {
        Optional<Path> saved = session.toast.get().flatMap(ToastMessage::savedFile);
        Optional<ToastMessage> failed =
                Optional.of(new ToastMessage("No file manager could be started.", Optional.empty()));
        saved.ifPresent(file -> BackgroundTasks.run(
                () -> prompts.showInFolder(file),
                shown -> session.toast.set(shown ? Optional.empty() : failed),
                session::reportBug));
    }

    /** Centres it over the top of the picture, once it has a parent. */
    public void place() {
        if (!isVisible() || getParent() == null) {
            return;
        }
        Rectangle area = SwingUtilities.convertRectangle(over.getParent(), over.getBounds(), getParent());
        int margin = UIScale.scale(12);
        Dimension button = show.isVisible() ? show.getPreferredSize() : new Dimension();
        int beside = show.isVisible() ? button.width + margin : 0;
        int line = text.getFontMetrics(text.getFont()).stringWidth(text.getText()) + margin / 3;
        text.setSize(
                Math.max(margin, Math.min(line, Math.min(area.width, UIScale.scale(720)) - 4 * margin - beside)),
                Short.MAX_VALUE);
        int textHeight = text.getPreferredSize().height;
        int height = Math.max(textHeight, button.height) + margin;
        int width = text.getWidth() + beside + 2 * margin;
        text.setBounds(margin, (height - textHeight) / 2, text.getWidth(), textHeight);
        show.setBounds(width - margin / 2 - button.width, (height - button.height) / 2, button.width, button.height);
        setBounds(area.x + (area.width - width) / 2, area.y + margin, width, height);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Object[] hints = FlatUIUtils.setRenderingHints(graphics);
        graphics.setColor(new Color(0xE8303236, true));
        graphics.fillRoundRect(0, 0, getWidth(), getHeight(), UIScale.scale(16), UIScale.scale(16));
        FlatUIUtils.resetRenderingHints(graphics, hints);
    }
}
