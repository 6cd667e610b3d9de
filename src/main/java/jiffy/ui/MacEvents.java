package jiffy.ui;

import java.awt.Desktop;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.List;
import jiffy.ui.state.Session;

/** macOS does not pass a double-clicked file as an argument, and quits by an event of its own. */
final class MacEvents {
    private MacEvents() {}

    static void install(Session session, Window window) {
        Desktop desktop = Desktop.getDesktop();
        desktop.setOpenFileHandler(event -> open(session, event.getFiles()));
        desktop.setQuitHandler((event, response) -> {
            window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
            // It stays open if the user would rather go on with an edit.
            if (window.isDisplayable()) {
                response.cancelQuit();
            }
        });
    }

    static void open(Session session, List<File> files) {
        session.opener.openPaths(files.stream().map(File::toPath).toList());
    }
}
