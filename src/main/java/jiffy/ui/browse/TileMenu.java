package jiffy.ui.browse;

import java.awt.datatransfer.StringSelection;
import java.util.stream.Collectors;
import javax.swing.JPopupMenu;
import jiffy.io.text.FileNames;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.state.Clipboards;
import jiffy.ui.state.Session;

/** The menu of the selected tiles. */
final class TileMenu extends JPopupMenu {
    TileMenu(Session session, Commands commands, TileList list, Runnable openSelected) {
        add("Open").addActionListener(event -> openSelected.run());
        add(commands.menuItem(Command.EXPORT));
        add(commands.menuItem(Command.EXTRACT));
        addSeparator();
        add("Copy Address")
                .addActionListener(event -> Clipboards.copy(
                        session,
                        new StringSelection(list.getSelectedValuesList().stream()
                                .flatMap(tile -> tile.location().address().stream())
                                .map(FileNames::text)
                                .collect(Collectors.joining("\n"))),
                        list.getSelectedIndices().length == 1 ? "The address is" : "The addresses are"));
        addSeparator();
        add(commands.menuItem(Command.CATALOGUE));
    }
}
