package jiffy.ui;

import java.awt.Desktop;
import java.awt.Window;
import java.awt.desktop.OpenFilesHandler;
import java.io.File;
import jiffy.ui.state.Session;

/** macOS does not pass a double-clicked file as an argument, and quits by an event of its own. */
final class MacEvents {
    private MacEvents() {}

    static void install(Session session, Window window) {
        Desktop desktop = Desktop.getDesktop();
        desktop.setOpenFileHandler(openFiles(session));
        desktop.setQuitHandler((event, response) -> window.dispose());
    }

    static OpenFilesHandler openFiles(Session session) {
        return event ->
                session.openPaths(event.getFiles().stream().map(File::toPath).toList());
    }
}
