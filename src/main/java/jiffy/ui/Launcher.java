package jiffy.ui;

import java.awt.AWTError;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import jiffy.desktop.Platform;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.playback.AudioOutput;
import jiffy.settings.Settings;
import jiffy.settings.SettingsFile;
import jiffy.ui.command.DialogPrompts;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.Theme;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;

/** Starts the desktop application. */
public final class Launcher {
    private Launcher() {}

    /** Opens the window on the first of some files, if any; returns false if there is no display. */
    public static boolean launch(List<String> files) {
        System.setProperty("apple.awt.application.name", "Jiffy");
        try {
            if (GraphicsEnvironment.isHeadless()) {
                return false;
            }

            BackgroundTasks.execute(Preloader::run);
            EventQueue.invokeLater(() -> {
                PlayerWindow window = start(files, SettingsFile.ofUser(), AudioOutput.system(), DialogPrompts::new);
                window.onClosed(() -> System.exit(0));
                Thread.setDefaultUncaughtExceptionHandler((thread, bug) ->
                        EventQueue.invokeLater(() -> window.session().reportBug(bug)));
            });
            return true;
        } catch (AWTError | LinkageError noDisplay) {
            return false;
        }
    }

    /** Builds the window and shows it. The parameters are what tests replace. */
    static PlayerWindow start(
            List<String> files, SettingsFile settingsFile, AudioOutput audio, Function<Component, Prompts> prompts) {
        Settings settings = settingsFile.read();
        Session session = new Session(settings, audio);
        // The file is read and decoded while the window is built; the result arrives after this method returns.
        if (!files.isEmpty()) {
            open(files.get(0), session);
        }
        Theme.apply(settings.lightTheme());
        PlayerWindow window = new PlayerWindow(session, settings, settingsFile, prompts);
        if (Platform.current() == Platform.MAC) {
            MacEvents.install(session, window);
        }
        window.showWhenReady();
        return window;
    }

    private static void open(String file, Session session) {
        try {
            session.open(FileNames.path(file));
        } catch (IOException invalid) {
            session.showNotice(Notice.error(PlainText.of(file), invalid));
        }
    }
}
