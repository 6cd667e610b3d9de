package jiffy.ui.browse;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import jiffy.engine.Animation;
import jiffy.files.location.DemoLocation;
import jiffy.files.location.Location;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.IndexScope;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** What the window shows with nothing open: how to open something, the recent files, and the demos. */
public final class WelcomePanel extends JPanel {
    private static final List<Demo> DEMOS = List.of(
            new Demo("moonrise.fli", "Moonrise", "Palette cycling"),
            new Demo("torus.flc", "Torus", "A seamless loop"),
            new Demo("hopper.flc", "Hopper", "Per-frame delays"));

    private static final int MAX_RECENT = 5;

    private final JPanel recent = new JPanel(new MigLayout("insets 0, wrap, gapy 0", "[center]"));
    private final JPanel demos = new JPanel(new MigLayout("insets 0, flowy, wrap 3, gap 10 0", "[center]"));

    private record Demo(String file, String title, String shows) {}

    public WelcomePanel(Session session, Commands commands) {
        super(new MigLayout("insets 16, wrap, align center center, gapy 6, hidemode 3", "[center]"));
        Widgets.named("Welcome", this);
        JLabel title = Widgets.heading("Jiffy", "h00");
        title.setIcon(Icons.logo(52));
        title.setIconTextGap(UIScale.scale(14));
        add(title);
        add(Widgets.secondary("Drop FLIC files or a folder here"), "gapbottom 8");
        add(commands.textButton(Command.OPEN, "Open a File…"), "split 2, sizegroup open");
        add(commands.textButton(Command.OPEN_FOLDER, "Open a Folder…"), "sizegroup open");
        session.preferences.recentFiles.watch(files -> listRecent(files, session));
        add(recent, "gaptop 10, wmin 0");
        for (Demo demo : DEMOS) {
            demos.add(Widgets.secondary(demo.equals(DEMOS.get(1)) ? "or play a demo" : " "), "gapbottom 4");
            demos.add(tile(demo, session));
            demos.add(Widgets.secondary(demo.shows()));
        }
        add(demos, "gaptop 12");
    }

    private void listRecent(List<Path> files, Session session) {
        recent.removeAll();
        if (!files.isEmpty()) {
            recent.add(Widgets.secondary("Recent files"), "gapbottom 2");
        }
        for (Path file : files.subList(0, Math.min(files.size(), MAX_RECENT))) {
            JButton button = RecentFiles.opening(Widgets.flat(new JButton()), file, session);
            button.setMargin(new Insets(2, 8, 2, 8));
            button.setForeground(Theme.ACCENT);
            button.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
            button.setMinimumSize(new Dimension());
            recent.add(button, "wmin 0");
        }
        revalidate();
    }

    /** A small window leaves out the demos first, and then the recent files. */
    @Override
    public void doLayout() {
        int spare = getHeight() - UIScale.scale(200) - recent.getPreferredSize().height;
        recent.setVisible(spare >= 0);
        demos.setVisible(spare >= demos.getPreferredSize().height
                && getWidth() >= demos.getPreferredSize().width + UIScale.scale(32));
        super.doLayout();
    }

    @Override
    public Dimension getMinimumSize() {
        return new Dimension();
    }

    private JButton tile(Demo demo, Session session) {
        Location location = new DemoLocation(demo.file());
        Thumbnail placeholder = Thumbnail.blank(160, 120, this);
        JButton tile = Widgets.flat(new JButton(demo.title(), placeholder));
        tile.setVerticalTextPosition(SwingConstants.BOTTOM);
        tile.setHorizontalTextPosition(SwingConstants.CENTER);
        tile.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        tile.addActionListener(event -> session.opener.open(location));
        BackgroundTasks.run(
                () -> {
                    try (Animation file = Animation.open(location, IndexScope.FIRST_FRAME)) {
                        return placeholder.showing(
                                file.firstFrame(),
                                PaletteOverrides.AS_STORED,
                                file.document().geometry().shape());
                    }
                },
                tile::setIcon,
                failure -> tile.setEnabled(false));
        return tile;
    }
}
