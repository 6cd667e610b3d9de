package jiffy.ui;

import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import jiffy.io.Assets;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.ShortcutSheet;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Session;

/** Binds the commands that concern the window as a whole. */
final class WindowCommands {
    private WindowCommands() {}

    static void bind(JFrame window, Session session, Commands commands) {
        commands.toggle(Command.PALETTE, session.preferences.paletteVisible);
        commands.toggle(Command.INSPECTOR, session.preferences.inspectorVisible);
        commands.toggle(Command.FULL_SCREEN, session.window.fullScreen);
        commands.toggle(Command.LIGHT_THEME, session.preferences.lightTheme);
        commands.bind(Command.BACK, () -> goBack(session));
        commands.bind(
                Command.SHORTCUTS,
                () -> JOptionPane.showMessageDialog(
                        window, ShortcutSheet.fitting(window), "Keys and Mouse", JOptionPane.PLAIN_MESSAGE));
        commands.bind(Command.ABOUT, () -> {
            Object[] lines = {
                Widgets.heading("Jiffy " + Assets.version(), "h2"), "A player for Autodesk Animator FLIC animations."
            };
            JOptionPane.showMessageDialog(window, lines, "About Jiffy", JOptionPane.PLAIN_MESSAGE, Icons.logo(64));
        });
        session.preferences.lightTheme.onChange(() -> Theme.apply(session.preferences.lightTheme.get()));
    }

    /**
     * Escape leaves one state per press: a file that is still opening, a crop, the filter, the thumbnails, the selection, full
     * screen, the banner, and at last the file, for the thumbnails that it came from.
     */
    private static void goBack(Session session) {
        if (session.opening.get()) {
            session.opener.cancel();
        } else if (session.window.crop.get().isPresent()) {
            session.window.crop.set(Optional.empty());
        } else if (session.window.browsing.get().isPresent()
                && !session.window.filter.get().isEmpty()) {
            session.window.filter.set("");
        } else if (session.window.browsing.get().isPresent()) {
            session.window.browsing.set(Optional.empty());
        } else if (session.view.selection.get().isPresent()) {
            session.view.selection.set(Optional.empty());
        } else if (session.window.fullScreen.get()) {
            session.window.fullScreen.set(false);
        } else if (session.notice.get().isPresent()) {
            session.notice.set(Optional.empty());
        } else {
            session.window.browsing.set(session.window.cameFrom.get());
        }
    }
}
