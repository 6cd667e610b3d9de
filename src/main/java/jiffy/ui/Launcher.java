package jiffy.ui;

import java.awt.AWTError;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.font.FontRenderContext;
import java.util.function.Function;
import javax.swing.text.StyleContext;
import jiffy.desktop.settings.Settings;
import jiffy.desktop.settings.SettingsFile;
import jiffy.io.Platform;
import jiffy.play.playback.AudioOutput;
import jiffy.ui.command.DialogPrompts;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.Theme;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Session;

/** Starts the desktop application. */
public final class Launcher {
    private Launcher() {}

    /** Opens the window; returns false if there is no display. */
    public static boolean launch(LaunchRequest request) {
        System.setProperty("apple.awt.application.name", "Jiffy");
        System.setProperty("apple.awt.application.appearance", "system");
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        // Without a composited desktop, as under Wine, Swing would keep a buffer for each window, and draw from it
        // after full screen has replaced that window.
        System.setProperty("swing.bufferPerWindow", "false");
        try {
            if (GraphicsEnvironment.isHeadless()) {
                return false;
            }

            // Docks find the icon by WM_CLASS, which X11's toolkit names after the main class of the thread that starts
            // it.

            Toolkit.getDefaultToolkit();
            BackgroundTasks.execute(Launcher::preloadFonts);
            EventQueue.invokeLater(() -> {
                PlayerWindow window = start(request, SettingsFile.ofUser(), AudioOutput.system(), DialogPrompts::new);
                window.onClosed(() -> System.exit(0));
                Thread.setDefaultUncaughtExceptionHandler((thread, bug) ->
                        EventQueue.invokeLater(() -> window.session().reportBug(bug)));
            });
            return true;
        } catch (AWTError | LinkageError noDisplay) {
            return false;
        }
    }

    /** Loads the fonts while the event thread is busy with the look and feel. */
    private static void preloadFonts() {
        try {
            Font font = new StyleContext().getFont(Font.SANS_SERIF, Font.PLAIN, 12);
            font.getStringBounds("0", new FontRenderContext(null, true, false));
        } catch (LinkageError noFontLibrary) {
            // The event thread gets the same error when it needs a font.
        }
    }

    /** Builds the window and shows it. The parameters are what tests replace. */
    static PlayerWindow start(
            LaunchRequest request, SettingsFile settingsFile, AudioOutput audio, Function<Component, Prompts> prompts) {
        Settings settings = settingsFile.read();
        Session session = new Session(settings, audio);
        // The file is read and decoded while the window is built; the result arrives after this method returns.
        session.playback.loop.set(request.loop());
        if (!request.files().isEmpty()) {
            session.opener.openAll(request.files(), request.paused());
        }
        Theme.apply(settings.lightTheme());
        PlayerWindow window = new PlayerWindow(session, settings, settingsFile, prompts);
        if (Platform.current() == Platform.MAC) {
            MacEvents.install(session, window);
        }
        session.window.painted.onChange(() -> session.window.fullScreen.set(request.fullScreen()));
        window.showWhenReady();
        return window;
    }
}
