package jiffy.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JFrame;
import jiffy.ui.state.Session;

/** Full screen: the picture alone, with the transport back whenever the mouse nears the bottom. */
final class FullScreen {
    private FullScreen() {}

    static void install(JFrame window, Workspace workspace, Session session) {
        session.window.fullScreen.onChange(() -> {
            boolean full = session.window.fullScreen.get();
            window.getJMenuBar().setVisible(!full);
            workspace.transportHidden.set(full);
            window.getGraphicsConfiguration().getDevice().setFullScreenWindow(full ? window : null);
        });
        JComponent canvas = workspace.canvas();
        canvas.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                // The transport is lower than this, so showing it cannot move the mouse out of the zone.
                int zone = UIScale.scale(110);
                workspace.transportHidden.set(
                        session.window.fullScreen.get() && event.getY() < workspace.getHeight() - zone);
            }
        });
    }
}
