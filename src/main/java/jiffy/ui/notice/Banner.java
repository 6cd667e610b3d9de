package jiffy.ui.notice;

import java.awt.Graphics;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** The notice across the top of the window. It stays until it is dismissed or another file opens. */
public final class Banner extends JPanel {
    private static final int MAX_CHARACTERS = 400;

    private final transient Session session;

    public Banner(Session session, Runnable showProblems, Runnable playTrack) {
        super(new MigLayout("insets 5 12 5 6, fillx, hidemode 3, nogrid", "", "[center]"));
        this.session = session;
        JLabel icon = new JLabel();
        JTextArea text = Widgets.named("Message", Widgets.rewrapping());
        JButton details = Widgets.button("Details", showProblems);
        JButton reload = Widgets.button("Reload", session.opener::reload);
        add(icon);
        add(text, "growx, w 0:0:, gapleft 8");
        add(details);
        add(reload);
        JButton track = Widgets.button("Play with Sound", playTrack);
        add(track);
        add(Widgets.iconButton("Dismiss", "close", () -> session.notice.set(Optional.empty())));
        session.notice.watch(shown -> shown.ifPresent(notice -> {
            icon.setIcon(Icons.of(notice.severity() == Notice.Severity.INFO ? "inspector" : "warning", 16));
            text.setText(Widgets.ellipsize(notice.text(), MAX_CHARACTERS));
            details.setVisible(notice.action() == Notice.Action.SHOW_PROBLEMS);
            track.setVisible(notice.action() == Notice.Action.PLAY_TRACK);
            reload.setVisible(notice.action() == Notice.Action.RELOAD);
            repaint();
        }));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(
                switch (session.notice.get().map(Notice::severity).orElse(Notice.Severity.INFO)) {
                    case INFO -> Theme.byTheme(0xDCE9FD, 0x22354F);
                    case WARNING -> Theme.warningBackground();
                    case ERROR -> Theme.byTheme(0xFDE0DF, 0x542528);
                });
        graphics.fillRect(0, 0, getWidth(), getHeight());
    }
}
