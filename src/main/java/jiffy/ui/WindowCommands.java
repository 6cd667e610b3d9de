package jiffy.ui;

import java.awt.Frame;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import jiffy.io.Assets;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.ShortcutSheet;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Session;

/** Binds the commands that concern the window as a whole. */
final class WindowCommands {
    private WindowCommands() {}

    static void bind(JFrame window, Session session, Choices choices, Commands commands) {
        commands.bind(Command.QUIT, window::dispose);
        commands.toggle(Command.INSPECTOR, choices.inspectorVisible);
        commands.toggle(Command.FULL_SCREEN, choices.fullScreen);
        commands.toggle(Command.LIGHT_THEME, choices.lightTheme);
        commands.bind(Command.BACK, () -> goBack(session, choices));
        commands.bind(
                Command.SHORTCUTS,
                () -> JOptionPane.showMessageDialog(
                        window, new ShortcutSheet(), "Keyboard Shortcuts", JOptionPane.PLAIN_MESSAGE));
        commands.bind(Command.ABOUT, () -> {
            Object[] lines = {
                Widgets.heading("Jiffy " + Assets.version(), "h2"), "A player for Autodesk Animator FLIC animations."
            };
            JOptionPane.showMessageDialog(window, lines, "About Jiffy", JOptionPane.PLAIN_MESSAGE, Icons.logo(64));
        });
        choices.lightTheme.onChange(() -> Theme.apply(choices.lightTheme.get()));
        window.addWindowStateListener(event -> choices.minimised.set((event.getNewState() & Frame.ICONIFIED) != 0));
    }

    /** Undoes one thing at a time, the most recent kind first. */
    private static void goBack(Session session, Choices choices) {
        if (choices.browsing.get().isPresent()) {
            choices.browsing.set(Optional.empty());
        } else if (choices.selectedEntry.get().isPresent()) {
            choices.selectedEntry.set(OptionalInt.empty());
        } else if (choices.fullScreen.get()) {
            choices.fullScreen.set(false);
        } else {
            session.notice.set(Optional.empty());
        }
    }
}
