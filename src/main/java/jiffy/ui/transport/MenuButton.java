package jiffy.ui.transport;

import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;

/** A flat button that shows the present choice, and offers the others in a menu above it. */
final class MenuButton extends JButton {
    private static final int MAX_IN_A_MENU = 20;

    /** One choice. */
    record Item(String text, boolean chosen, Runnable choose) {}

    MenuButton(String name, Supplier<List<Item>> items) {
        super(Icons.of("chevron", 12));
        Theme.plain(Widgets.named(name, Widgets.flat(this)));
        setToolTipText(name);
        setHorizontalTextPosition(LEADING);
        addActionListener(event -> {
            JPopupMenu menu = new JPopupMenu();
            fill(menu, items.get());
            menu.show(this, 0, -menu.getPreferredSize().height);
        });
    }

    /** A list too long for the screen is divided into submenus. */
    private static void fill(JPopupMenu menu, List<Item> items) {
        int each = items.size() <= MAX_IN_A_MENU ? 1 : Math.max(MAX_IN_A_MENU, (items.size() - 1) / MAX_IN_A_MENU + 1);
        for (int start = 0; start < items.size(); start += each) {
            List<Item> part = items.subList(start, Math.min(items.size(), start + each));
            JMenuItem entry = Theme.plain(each == 1 ? new JRadioButtonMenuItem() : new JMenu());
            Item first = part.get(0);
            if (entry instanceof JMenu submenu) {
                submenu.setText(
                        first.text() + " to " + part.get(part.size() - 1).text());
                fill(submenu.getPopupMenu(), part);
            } else {
                entry.setText(first.text());
                entry.setSelected(first.chosen());
                entry.addActionListener(event -> first.choose().run());
            }
            menu.add(entry);
        }
    }
}
