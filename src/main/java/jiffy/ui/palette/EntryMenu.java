package jiffy.ui.palette;

import java.util.List;
import java.util.OptionalInt;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import jiffy.play.render.EntryRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;

/** The context menu of a palette entry, whether it was picked in the palette view or in the picture. */
public final class EntryMenu {
    private EntryMenu() {}

    /** Adds the entry's items to a menu, and returns that. */
    public static JPopupMenu fill(JPopupMenu menu, OptionalInt entry, Session session, Commands commands) {
        boolean indexed = session.has(OpenFile::hasPalette);
        entry.ifPresent(index -> {
            JMenuItem item = new JCheckBoxMenuItem(
                    "Make " + (indexed ? "Index " + index : Swatches.hex(index)) + " Transparent",
                    entry.equals(session.view.transparentIndex.get()));
            item.addActionListener(event -> session.view.toggleTransparent(index));
            menu.add(item);
            if (indexed) {
                menu.add("Copy Colour of Index " + index)
                        .addActionListener(event -> PaletteCommands.copy(session, EntryRange.of(index)));
                menu.add(commands.menuItem(Command.SAVE_PALETTE));
            }
        });
        for (Command command :
                List.of(Command.OWN_TRANSPARENCY, Command.GAME_COLOURS, Command.OPAQUE, Command.BACKDROP_COLOUR)) {
            JMenuItem item = commands.menuItem(command);
            if (item.isEnabled()) {
                menu.add(item);
            }
        }
        return menu;
    }
}
