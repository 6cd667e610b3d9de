package jiffy.ui.command;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import jiffy.io.Platform;

/** The menu bar. A menu is filled each time that it opens; shortcuts do not depend on it. */
public final class Menus {
    /** These concern things that few files have, so they are left out wherever they would be disabled. */
    private static final Set<Command> ONLY_WHERE_THEY_APPLY = EnumSet.of(
            Command.NEXT_CLIP,
            Command.PREVIOUS_CLIP,
            Command.MUTE,
            Command.SOUND_BESIDE,
            Command.CATALOGUE,
            Command.NEXT_OVERLAY,
            Command.OWN_TRANSPARENCY,
            Command.REMOVE_PALETTE,
            Command.GAME_COLOURS,
            Command.ALL_DIRECTIONS,
            Command.FULL_CANVAS,
            Command.NEXT_CIVILISATION,
            Command.CIVILISATION_FILE,
            Command.CIVILISATION_COLOUR);

    private final Commands commands;

    private Menus(Commands commands) {
        this.commands = commands;
    }

    public static JMenuBar bar(Commands commands, Supplier<JMenu> recentFiles) {
        Menus menus = new Menus(commands);
        JMenuBar bar = new JMenuBar();
        bar.add(lazy("File", 'F', menu -> menus.fillFile(menu, recentFiles.get())));
        bar.add(lazy("Edit", 'E', menus::fillEdit));
        bar.add(lazy("Playback", 'P', menus::fillPlayback));
        bar.add(lazy("View", 'V', menus::fillView));
        bar.add(lazy("Help", 'H', menu -> menus.group(menu, Command.SHORTCUTS, Command.ABOUT)));
        return bar;
    }

    private void fillFile(JMenu menu, JMenu recentFiles) {
        group(menu, Command.OPEN, Command.OPEN_FOLDER).add(recentFiles);
        group(menu, Command.BROWSE, Command.PREVIOUS_FILE, Command.NEXT_FILE, Command.RELOAD);
        group(menu, Command.EXPORT, Command.CATALOGUE, Command.REPAINT, Command.MAKE)
                .add(group(
                        new JMenu("Save or Copy"),
                        Command.SAVE_FRAME,
                        Command.COPY_FRAME,
                        Command.SAVE_PALETTE,
                        Command.EXTRACT));
        // macOS takes file types only from an installed application's own description.
        if (Platform.current() != Platform.MAC) {
            group(menu, Command.REGISTER);
        }
        group(menu, Command.CLOSE, Command.QUIT);
    }

    private void fillEdit(JMenu menu) {
        group(menu, Command.UNDO, Command.REDO);
        group(menu, Command.FILMSTRIP, Command.SAVE_DRAFT);
        group(
                menu,
                Command.DELETE_FRAMES,
                Command.KEEP_FRAMES,
                Command.DUPLICATE_FRAMES,
                Command.REVERSE_FRAMES,
                Command.THIN_FRAMES,
                Command.DELAY);
        group(menu, Command.INSERT_BEFORE, Command.INSERT_AFTER, Command.CROP);
        group(menu, Command.EDIT_COLOUR, Command.PALETTE_FROM_FILE, Command.FADE_IN, Command.FADE_OUT);
    }

    private void fillPlayback(JMenu menu) {
        group(menu, Command.PLAY, Command.PREVIOUS_FRAME, Command.NEXT_FRAME);
        JMenu jumps = new JMenu("Jump");
        group(jumps, Command.FIRST_FRAME, Command.LAST_FRAME, Command.GO_TO_FRAME);
        menu.add(group(jumps, Command.BACK_TEN, Command.FORWARD_TEN, Command.BACK_TENTH, Command.FORWARD_TENTH));
        group(menu, Command.LOOP, Command.REVERSE, Command.BACK_AND_FORTH, Command.PLAY_ON);
        menu.addSeparator();
        menu.add(group(new JMenu("A–B Range"), Command.RANGE_START, Command.RANGE_END, Command.CLEAR_RANGE));
        menu.add(group(new JMenu("Speed"), Command.SLOWER, Command.FASTER, Command.NORMAL_SPEED, Command.FIXED_RATE));
        group(menu, Command.NEXT_CLIP, Command.PREVIOUS_CLIP, Command.MUTE, Command.SOUND_BESIDE, Command.SOUND_FILE);
    }

    private void fillView(JMenu menu) {
        group(menu, Command.PALETTE, Command.PALETTE_MARKS, Command.INSPECTOR, Command.CHANGES);
        group(menu, Command.SQUARE_PIXELS)
                .add(group(
                        new JMenu("Zoom"), Command.ZOOM_IN, Command.ZOOM_OUT, Command.ZOOM_FIT, Command.ZOOM_ACTUAL));
        JMenu transparency =
                group(new JMenu("Transparency"), Command.TRANSPARENT, Command.OWN_TRANSPARENCY, Command.OPAQUE);
        JMenu sprite =
                group(new JMenu("Game Sprite"), Command.GAME_COLOURS, Command.ALL_DIRECTIONS, Command.FULL_CANVAS);
        group(sprite, Command.NEXT_CIVILISATION, Command.CIVILISATION_FILE, Command.CIVILISATION_COLOUR);
        group(transparency, Command.CHECKERBOARD, Command.BACKDROP_COLOUR);
        group(menu, Command.APPLY_PALETTE, Command.REMOVE_PALETTE, Command.NEXT_OVERLAY)
                .add(transparency);
        if (sprite.getItemCount() > 0) {
            menu.add(sprite);
        }
        group(menu, Command.SIZE_WINDOW, Command.FULL_SCREEN, Command.LIGHT_THEME);
    }

    private JMenu group(JMenu menu, Command... members) {
        List<Command> shown = Stream.of(members)
                .filter(command -> !ONLY_WHERE_THEY_APPLY.contains(command) || commands.isEnabled(command))
                .toList();
        if (menu.getItemCount() > 0 && !shown.isEmpty()) {
            menu.addSeparator();
        }
        shown.forEach(command -> menu.add(commands.menuItem(command)));
        return menu;
    }

    private static JMenu lazy(String title, char mnemonic, Consumer<JMenu> filler) {
        JMenu menu = new JMenu(title);
        if (Platform.current() == Platform.MAC) {
            // macOS copies the items into its own menu bar, so they must exist beforehand.
            filler.accept(menu);
        } else {
            menu.setMnemonic(mnemonic);
        }
        menu.addMenuListener(new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
                menu.removeAll();
                filler.accept(menu);
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
        });
        return menu;
    }
}
