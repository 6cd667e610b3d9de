package jiffy.ui.command;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;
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
            Select more frames | Shift+Left, Shift+Right
            Close or open a chunk | Shift+Left, Shift+Right
            Go to a chunk or a note | Enter
            Filter the thumbnails | Type part of a name
            Go to the parent folder | Backspace, Alt+Up
            Open a thumbnail | Enter""";
    private static final String MOUSE = """
            Zoom, pan | Wheel, drag
            Full screen | Double-click
            Light a colour's pixels | Click it or a pixel
            Change a colour | Double-click it
            Select several colours | Drag, Shift+click
            Transparency, copying | Right-click
            Previous or next file | The side buttons
            Scrub | Drag the slider or the timeline
            Preview a frame | Hover over the slider
            Widen the palette | Drag its edge
            Select thumbnails | Ctrl+click, Shift+click
            Open files | Drop them on the window""";

    /** Lays the sections out in up to three columns. */
    private ShortcutSheet(int columns) {
        super(new MigLayout("insets 4 8 4 8, flowy, gapx 32", "[fill]", "[top]"));
        List<List<JPanel>> groups = List.of(
                List.of(commands(Command.Group.FILES, "Files"), section("In the panels", PANEL_KEYS.lines())),
                List.of(commands(Command.Group.PLAYBACK, "Playback"), commands(Command.Group.EDIT, "Edit")),
                List.of(commands(Command.Group.VIEW, "View"), section("Mouse", MOUSE.lines())));
        for (int column = 0; column < columns; column++) {
            JPanel sections = new JPanel(new MigLayout("insets 0, wrap, fillx, gapy 14", "[fill]"));
            for (int group = 0; group < groups.size(); group++) {
                if (Math.min(group, columns - 1) == column) {
                    groups.get(group).forEach(sections::add);
                }
            }
            add(sections, "wrap");
        }
    }

    /** The sheet in as many columns as the window's screen has room for. If need be it scrolls, but only down. */
    public static JComponent fitting(Window owner) {
        Rectangle screen = owner.getGraphicsConfiguration().getBounds();
        int bar = UIScale.scale(16);
        ShortcutSheet sheet = new ShortcutSheet(3);
        for (int columns = 2; columns > 0 && sheet.getPreferredSize().width > screen.width - 8 * bar; columns--) {
            sheet = new ShortcutSheet(columns);
        }
        JScrollPane pane = Widgets.named("Keys", Widgets.scrolling(sheet));
        Dimension size = pane.getPreferredSize();
        // On a scaled screen, text turns out a little wider than it measures before it is shown.
        pane.setPreferredSize(new Dimension(
                Math.min(size.width + 4 * bar, screen.width - 4 * bar),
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
