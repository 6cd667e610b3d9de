package jiffy.ui.browse;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import jiffy.document.Extent;
import jiffy.engine.Animation;
import jiffy.render.Colouring;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Background;
import jiffy.ui.state.Origin;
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
        add(Widgets.quiet("Drop a FLIC animation or a folder here"), "gapbottom 8");
        add(commands.textButton(Command.OPEN, "Open a File…"), "split 2, sizegroup open");
        add(commands.textButton(Command.OPEN_FOLDER, "Open a Folder…"), "sizegroup open");
        add(Widgets.quiet("or play a demo"), "gaptop 18");
        JPanel demos = new JPanel(new MigLayout("insets 0, flowy, wrap 2, gap 10 0", "[center]"));
        for (Demo demo : DEMOS) {
            demos.add(tile(demo, session));
            demos.add(Widgets.quiet(demo.shows()));
        }
        add(demos);
    }

    private JButton tile(Demo demo, Session session) {
        Origin origin = Origin.demo(demo.file());
        Thumbnail room = Thumbnail.blank(160, 120, this);
        JButton tile = Widgets.flat(new JButton(demo.title(), room));
        tile.setVerticalTextPosition(SwingConstants.BOTTOM);
        tile.setHorizontalTextPosition(SwingConstants.CENTER);
        tile.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        tile.addActionListener(event -> session.open(origin));
        Background.run(
                () -> {
                    try (Animation file = origin.open(Extent.FIRST_FRAME)) {
                        return room.showing(
                                file.firstFrame(),
                                Colouring.AS_STORED,
                                file.document().geometry().shape());
                    }
                },
                tile::setIcon,
                failure -> tile.setEnabled(false));
        return tile;
    }
}
