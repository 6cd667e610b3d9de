package jiffy.ui.browse;

import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Session;

/** The recent files as the menu and the start screen show them. */
public final class RecentFiles {
    private RecentFiles() {}

    public static JMenu menu(Session session) {
        List<Path> files = session.preferences.recentFiles.get();
        JMenu menu = new JMenu("Open Recent");
        menu.setEnabled(!files.isEmpty());
        files.forEach(file -> menu.add(opening(new JMenuItem(), file, session)));
        menu.addSeparator();
        menu.add("Clear the List").addActionListener(event -> session.preferences.recentFiles.set(List.of()));
        return menu;
    }

    /** Makes a button or a menu item stand for a recent file. */
    static <T extends AbstractButton> T opening(T button, Path file, Session session) {
        Theme.plain(button).setText(Widgets.ellipsize(labelOf(file, session.preferences.recentFiles.get()), 50));
        button.setToolTipText(Widgets.ellipsize(SafeText.of(FileNames.text(file)), 120));
        button.addActionListener(event -> session.opener.open(file));
        return button;
    }

    /**
     * A name such as {@code RUN} or {@code @2343} means nothing without its unit or container. An action's own file, or
     * one of two namesakes, is told by its folder.
     */
    static String labelOf(Path file, List<Path> all) {
        String name = FileNames.displayName(file);
        for (Path outer = file.getParent(); outer != null; outer = outer.getParent()) {
            String container = FileNames.displayName(outer);
            if (container.endsWith("!")) {
                return name + " in " + container.substring(0, container.length() - 1);
            }
        }
        boolean ambiguous = FileNames.stem(name).matches("(?i)default|run|walk|attack.?|death|fidget|fortify|victory")
                || all.stream()
                                .filter(each -> FileNames.displayName(each).equalsIgnoreCase(name))
                                .count()
                        > 1;
        return ambiguous ? name + " in " + FileNames.displayName(FileNames.folderOf(file)) : name;
    }
}
