package jiffy.ui.inspector;

import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import jiffy.engine.FrameScan;
import jiffy.model.Problem;
import jiffy.ui.look.FocusRing;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** The file's warnings and notes. One that has a frame leads to it. */
final class ProblemsPage extends ScrollingPage {
    private final transient Session session;

    ProblemsPage(Session session) {
        super("Notes and warnings", new MigLayout("insets 10 12 10 12, wrap 2, fillx, gap 8 10", "[][grow, fill]"));
        this.session = session;
        session.scan.watch(scan -> refill(() -> scan.ifPresent(this::list)));
    }

    private void list(FrameScan scan) {
        if (scan.problems().isEmpty()) {
            add(Widgets.secondary("Nothing to note about this file."), "span");
        }
        OpenFile file = session.file.get().orElseThrow();
        for (Problem problem : scan.problems()) {
            JLabel icon = new JLabel(Icons.of(problem.isWarning() ? "warning" : "inspector", 16));
            icon.setForeground(problem.isWarning() ? Theme.DAMAGE : Theme.ACCENT);
            JTextArea text =
                    Widgets.named(problem.isWarning() ? "Warning" : "Note", Widgets.wrapping(file.describe(problem)));
            if (problem.frame() != Problem.NOWHERE && file.isAnimated()) {
                link(text, () -> session.pauseAt(problem.frame()));
            }
            add(icon, "aligny top");
            add(text, "wmin 0, aligny top");
        }
    }

    private static void link(JTextArea text, Runnable action) {
        text.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        text.setToolTipText("Go to this frame");
        FocusRing.show(text);
        text.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "none");
        text.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
        text.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                action.run();
            }
        });
    }
}
