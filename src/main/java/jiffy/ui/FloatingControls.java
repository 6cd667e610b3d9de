package jiffy.ui;

import java.awt.AWTEvent;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.ComponentListener;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JRootPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/**
 * The controls in full screen. They lie over the foot of the picture while the mouse moves, and go with its pointer
 * when it rests.
 */
final class FloatingControls implements AWTEventListener {
    private static final int LINGER_MILLIS = 2500;

    private final JComponent controls;
    private final JComponent picture;
    private final JRootPane root;
    private final Timer rest = new Timer(LINGER_MILLIS, event -> hideUnlessInUse());
    private final ComponentListener follower = new ComponentAdapter() {
        @Override
        public void componentResized(ComponentEvent event) {
            place();
        }
    };
    private final BooleanSupplier hasControls;
    private Point lastPointer = new Point(Integer.MIN_VALUE, 0);

    /** Takes the controls from their place, until {@link #release}. */
    FloatingControls(JComponent controls, JComponent picture, BooleanSupplier hasControls) {
        this.controls = controls;
        this.picture = picture;
        this.hasControls = hasControls;
        root = picture.getRootPane();
        controls.setVisible(false);
        root.getLayeredPane().add(controls, JLayeredPane.PALETTE_LAYER);
        picture.addComponentListener(follower);
        Toolkit.getDefaultToolkit().addAWTEventListener(this, AWTEvent.MOUSE_MOTION_EVENT_MASK);
        rest.start();
    }

    void release() {
        rest.stop();
        Toolkit.getDefaultToolkit().removeAWTEventListener(this);
        picture.removeComponentListener(follower);
        root.getLayeredPane().remove(controls);
        root.getGlassPane().setVisible(false);
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        // Windows also reports a move when something appears or goes under a pointer that is at rest.
        if (event instanceof MouseEvent mouse
                && root.equals(SwingUtilities.getRootPane(mouse.getComponent()))
                && !mouse.getLocationOnScreen().equals(lastPointer)) {
            lastPointer = mouse.getLocationOnScreen();
            root.getGlassPane().setVisible(false);
            place();
            controls.setVisible(hasControls.getAsBoolean());
            rest.restart();
        }
    }

    private void place() {
        Rectangle area =
                SwingUtilities.convertRectangle(picture.getParent(), picture.getBounds(), controls.getParent());
        int height = controls.getPreferredSize().height;
        controls.setBounds(area.x, area.y + area.height - height, area.width, height);
        controls.validate();
    }

    private void hideUnlessInUse() {
        boolean inUse = (controls.isShowing() && controls.getMousePosition(true) != null)
                || MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
        if (!inUse) {
            rest.stop();
            controls.setVisible(false);
            if (hasControls.getAsBoolean() && picture.getMousePosition(true) != null) {
                hidePointer();
            }
        }
    }

    /** The glass pane's cursor counts before that of any part beneath it. */
    private void hidePointer() {
        Image nothing = new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB);
        root.getGlassPane().setCursor(root.getToolkit().createCustomCursor(nothing, new Point(), "none"));
        root.getGlassPane().setVisible(true);
    }
}
