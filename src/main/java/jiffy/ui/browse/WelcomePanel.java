package jiffy.ui.browse;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import jiffy.document.IndexScope;
import jiffy.engine.Animation;
import jiffy.location.DemoLocation;
import jiffy.location.Location;
import jiffy.render.PaletteOverrides;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** What the window shows with nothing open: how to open something, and the demos. */
public final class WelcomePanel extends JPanel {
    private static final List<Demo> DEMOS = List.of(
            new Demo("moonrise.fli", "Moonrise", "Palette cycling"),
            new Demo("torus.flc", "Torus", "A seamless loop"),
            new Demo("hopper.flc", "Hopper", "Per-frame delays"));

    private record Demo(String file, String title, String shows) {}

    public WelcomePanel(Session session, Commands commands) {
        super(new MigLayout("insets 16, wrap, align center center, gapy 6", "[center]"));
        Widgets.named("Welcome", this);
        JLabel title = Widgets.heading("Jiffy", "h00");
        title.setIcon(Icons.logo(52));
        title.setIconTextGap(UIScale.scale(14));
        add(title);
        add(Widgets.secondary("Drop a FLIC animation or a folder here"), "gapbottom 8");
        add(commands.textButton(Command.OPEN, "Open a File…"), "split 2, sizegroup open");
        add(commands.textButton(Command.OPEN_FOLDER, "Open a Folder…"), "sizegroup open");
        add(Widgets.secondary("or play a demo"), "gaptop 18");
        JPanel demos = new JPanel(new MigLayout("insets 0, flowy, wrap 2, gap 10 0", "[center]"));
        for (Demo demo : DEMOS) {
            demos.add(tile(demo, session));
            demos.add(Widgets.secondary(demo.shows()));
        }
        add(demos);
    }

    private JButton tile(Demo demo, Session session) {
        Location location = new DemoLocation(demo.file());
        Thumbnail placeholder = Thumbnail.blank(160, 120, this);
        JButton tile = Widgets.flat(new JButton(demo.title(), placeholder));
        tile.setVerticalTextPosition(SwingConstants.BOTTOM);
        tile.setHorizontalTextPosition(SwingConstants.CENTER);
        tile.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        tile.addActionListener(event -> session.open(location));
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
