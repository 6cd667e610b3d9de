package jiffy.ui.inspector;

import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.Timer;
import jiffy.io.text.Wording;
import jiffy.play.playback.DecodedFrame;
import jiffy.ui.look.Readout;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** The header in words, the problems and the chunk tree, under a line about the frame on screen. */
public final class InspectorPanel extends JPanel {
    /**
     * How often the inspector follows playback. Faster updates could not be read, and the chunk tree reads the file for
     * each one.
     */
    private static final int FOLLOW_MILLIS = 100;

    private static final int NOTES_TAB = 1;

    private final JTabbedPane tabs = Widgets.named("Inspector pages", new JTabbedPane());
    private final Readout frame = new Readout("This frame", true);
    private final ChunksPage chunks;

    public InspectorPanel(Session session) {
        super(new MigLayout("insets 2 0 6 0, wrap, fill, gapy 4", "[320!, fill]", "[grow, fill][]"));
        Widgets.named("Inspector panel", this).setBorder(Widgets.separator(false));
        chunks = new ChunksPage(session);
        tabs.addTab("File", Widgets.scrolling(new FactsPage(session)));
        tabs.addTab("Notes", Widgets.scrolling(new ProblemsPage(session)));
        tabs.addTab("Chunks", chunks.inScrollPane());
        add(tabs, "h 40:380:, wmin 0");
        add(frame, "gapleft 12");
        session.scan.watch(scan -> {
            int count = scan.map(found -> found.problems().size()).orElse(0);
            tabs.setTitleAt(NOTES_TAB, count == 0 ? "Notes" : "Notes (" + count + ")");
        });
        Timer follower = new Timer(FOLLOW_MILLIS, event -> follow(session, session.displayed.get()));
        follower.setRepeats(false);
        ObservableValue.watchAll(
                () -> {
                    if (session.preferences.inspectorVisible.get() && !follower.isRunning()) {
                        follower.start();
                    }
                },
                session.displayed,
                session.preferences.inspectorVisible);
        tabs.addChangeListener(event -> follow(session, session.displayed.get()));
    }

    public void showProblems() {
        tabs.setSelectedIndex(NOTES_TAB);
    }

    private void follow(Session session, Optional<DecodedFrame> showing) {
        frame.setText(showing.filter(shown -> session.openFile().isAnimated())
                .map(shown -> describe(session.openFile(), shown))
                .orElse(""));
        if (chunks.isShowing()) {
            showing.ifPresent(shown -> chunks.follow(shown.frame()));
        }
    }

    private static String describe(OpenFile file, DecodedFrame shown) {
        int bytes = file.document().frames().codedBytes(shown.frame());
        return Widgets.ellipsize(file.describePosition(shown.frame()), 20) + "  ·  "
                + Wording.decimal(1000 * file.timeline().delay(shown.frame()).seconds(), 1) + " ms"
                + (bytes == 0 ? "" : "  ·  " + Wording.count(bytes, "byte"));
    }
}
