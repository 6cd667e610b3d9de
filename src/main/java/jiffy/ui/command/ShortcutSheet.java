package jiffy.ui.command;

import java.util.Locale;
import javax.swing.JLabel;
import javax.swing.JPanel;
import jiffy.ui.look.Widgets;
import net.miginfocom.swing.MigLayout;

/** Every shortcut on one sheet, from the table of commands. */
public final class ShortcutSheet extends JPanel {
    public ShortcutSheet() {
        super(new MigLayout("insets 4 8 4 8, gapx 36", "", "[top]"));
        for (Command.Group group : Command.Group.values()) {
            JPanel column = new JPanel(new MigLayout("insets 0, wrap 2, gap 16 3", "[][right]"));
            String title = group.name().charAt(0) + group.name().substring(1).toLowerCase(Locale.ROOT);
            column.add(Widgets.heading(title, "h4"), "span, gapbottom 4");
            for (Command command : Command.values()) {
                if (command.group() == group && !command.keyText().isEmpty()) {
                    column.add(new JLabel(command.label().replace("…", "")));
                    column.add(Widgets.secondary(command.keyText()));
                }
            }
            add(column);
        }
    }
}
