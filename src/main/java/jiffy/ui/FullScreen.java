package jiffy.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JFrame;
import jiffy.ui.state.Session;

/** Full screen shows the picture alone, and the transport bar while the mouse is near the bottom. */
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
                // The zone is taller than the transport bar, so the bar appearing cannot push the mouse out of it.
                int zone = UIScale.scale(110);
                workspace.transportHidden.set(
                        session.window.fullScreen.get() && event.getY() < workspace.getHeight() - zone);
            }
        });
    }
}
