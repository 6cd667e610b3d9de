package jiffy.ui.command;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import jiffy.ui.look.Widgets;
import net.miginfocom.swing.MigLayout;

/** Every key and mouse action on one sheet. The commands' keys come from their table. */
public final class ShortcutSheet extends JPanel {
    private static final String PANEL_KEYS = """
            Move in the palette | Up, Down, Shift+Left, Shift+Right
            Select more colours | Ctrl+Shift+arrow
            Close or open a chunk | Shift+Left, Shift+Right
            Go to a chunk or a note | Enter
            Find a thumbnail | Type its name
            Open a thumbnail | Enter""";
    private static final String MOUSE = """
            Zoom, pan | Wheel, drag
            Full screen | Double-click
            Light a colour's pixels | Click it or a pixel
            Select several colours | Drag, Shift+click
            Transparency, copying | Right-click
            Scrub | Drag the slider or the timeline
            Preview a frame | Hover over the slider
            Widen the palette | Drag its edge
            Select thumbnails | Ctrl+click, Shift+click
            Open files | Drop them on the window""";

    private ShortcutSheet() {
        super(new MigLayout("insets 4 8 4 8, gapx 32, gapy 14", "[fill]", "[top]"));
        add(commands(Command.Group.FILES, "Files"), "flowy, split 2");
        add(section("In the panels", PANEL_KEYS.lines()));
        add(commands(Command.Group.PLAYBACK, "Playback"));
        add(commands(Command.Group.VIEW, "View"), "flowy, split 2");
        add(section("Mouse", MOUSE.lines()));
    }

    /** The sheet, which scrolls if the window's screen is too small for it. */
    public static JComponent fitting(Window owner) {
        JScrollPane pane = Widgets.scrolling(new ShortcutSheet());
        Rectangle screen = owner.getGraphicsConfiguration().getBounds();
        Dimension size = pane.getPreferredSize();
        int bar = UIScale.scale(16);
        pane.setPreferredSize(new Dimension(
                Math.min(size.width + bar, screen.width - 4 * bar),
                Math.min(size.height + bar, screen.height - 10 * bar)));
        pane.getVerticalScrollBar().setUnitIncrement(bar);
        return pane;
    }

    private static JPanel commands(Command.Group group, String title) {
        Stream<String> rows = Arrays.stream(Command.values())
                .filter(each -> each.group() == group && !each.keys().isEmpty())
                .map(each -> each.label().replace("…", "") + " | " + String.join("  or  ", each.keyTexts()));
        return section(title, rows);
    }

    /** Each row is an action, a bar, and how it is done. */
    private static JPanel section(String title, Stream<String> rows) {
        JPanel section = new JPanel(new MigLayout("insets 0, wrap 2, gap 16 3, fillx", "[][right]"));
        section.add(Widgets.heading(title, "h4"), "span, gapbottom 4");
        rows.map(row -> row.split(" \\| ", 2)).forEach(cells -> {
            section.add(new JLabel(cells[0]));
            section.add(Widgets.secondary(cells[1]));
        });
        return section;
    }
}
