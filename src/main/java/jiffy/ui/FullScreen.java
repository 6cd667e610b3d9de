package jiffy.ui;

import java.awt.Component;
import java.awt.Frame;
import java.awt.Rectangle;
import javax.swing.JFrame;
import jiffy.io.Platform;

/**
 * Full screen is the window without its borders, as large as its screen. Java's own full-screen mode is meant for games:
 * it takes the display for itself, and on leaving sets the resolution that it first saw. Only on macOS is that mode
 * used, since no ordinary window may cover the menu bar there.
 */
final class FullScreen {
    private final JFrame window;
    private Rectangle windowedBounds = new Rectangle();
    private int windowedState;

    FullScreen(JFrame window) {
        this.window = window;
    }

    void set(boolean full) {
        window.getJMenuBar().setVisible(!full);
        if (Platform.current() == Platform.MAC) {
            window.getGraphicsConfiguration().getDevice().setFullScreenWindow(full ? window : null);
            return;
        }
        Rectangle screen = window.getGraphicsConfiguration().getBounds();
        Component focused = window.getMostRecentFocusOwner();
        if (full) {
            windowedBounds = window.getBounds();
            windowedState = window.getExtendedState();
        }
        // The borders can be changed only while the system has no window for this one.
        window.dispose();
        window.setUndecorated(full);
        window.setExtendedState(full ? Frame.NORMAL : windowedState);
        window.setBounds(full ? screen : windowedBounds);
        window.setVisible(true);
        if (focused != null) {
            focused.requestFocusInWindow();
        }
    }
}
