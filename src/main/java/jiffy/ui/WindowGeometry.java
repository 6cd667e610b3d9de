package jiffy.ui;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JRootPane;
import javax.swing.Timer;
import jiffy.desktop.settings.Settings;
import jiffy.files.location.Folder;
import jiffy.ui.canvas.FrameBounds;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/**
 * The window's size and place. It follows the picture until the user resizes it; from then on their size is kept and
 * remembered. A side panel widens the window to the right, so that the picture stays where it is.
 */
final class WindowGeometry {
    private static final Dimension SIZE_WITHOUT_PICTURE = new Dimension(920, 600);

    /** How far each additional Jiffy window is offset from the one before. */
    private static final int CASCADE = 32;

    /** Ample time for a window manager to carry out a resize. */
    private static final int RESIZE_MILLIS = 300;

    private final JFrame window;
    private final Workspace workspace;
    private final Session session;
    private final boolean startsMaximised;

    /** The offset from other Jiffy windows. It is not saved, or the window would creep further with every run. */
    private Point cascadeOffset = new Point();

    private final UserResizeTracker resizeTracker;
    private final int cascade;
    private Dimension minimum = new Dimension();

    /** The folder of the file that the window was sized for. Other files in that folder do not resize the window. */
    private Optional<Folder> sizedForFolder = Optional.empty();

    private final PanelBounds panelBounds = new PanelBounds();

    private final Timer raiseMinimum;
    private boolean maximisedBeforeFullScreen;
    private int panelsBeforeFullScreen;

    WindowGeometry(JFrame window, Workspace workspace, Session session, Settings settings, int otherWindows) {
        this.cascade = UIScale.scale(CASCADE) * otherWindows;
        this.window = window;
        this.workspace = workspace;
        this.session = session;
        resizeTracker = new UserResizeTracker(window, settings.window());
        startsMaximised = settings.maximised();
        session.file.onChange(() -> refit(session.file.get().isPresent()
                && !keepsSize()
                && (sizedForFolder.isEmpty() || !sizedForFolder.equals(folder()))));
        session.window.browsing.onChange(() -> refit(sizedForFolder.isEmpty() && !keepsSize()));
        session.preferences.paletteVisible.onChange(this::makeRoomForPanels);
        session.preferences.inspectorVisible.onChange(this::makeRoomForPanels);
        session.preferences.squarePixels.onChange(() -> refit(true));
        FullScreen fullScreen = new FullScreen(window);
        session.window.fullScreen.onChange(() -> changeScreenMode(fullScreen));
        raiseMinimum = new Timer(RESIZE_MILLIS, event -> window.setMinimumSize(minimum));
        raiseMinimum.setRepeats(false);
        // The window manager may tell the real size of the borders only after the first painting.
        window.getRootPane().addComponentListener(new ComponentAdapter() {
            @Override
            public void componentMoved(ComponentEvent event) {
                if (window.isShowing()) {
                    updateMinimum();
                    window.setMinimumSize(minimum);
                }
            }
        });
        session.window.painted.onChange(() -> {
            resizeTracker.disregardChanges(); // Any change so far was the window manager's.
            refit(false);
        });
    }

    private void changeScreenMode(FullScreen fullScreen) {
        if (session.window.fullScreen.get()) {
            maximisedBeforeFullScreen = hasMaximisedState();
            panelsBeforeFullScreen = panelWidth();
            if (!maximisedBeforeFullScreen) {
                resizeTracker.checkForUserResize();
            }
            fullScreen.set(true);
        } else {
            fullScreen.set(false);
            resizeTracker.noteOwnSize();
            if (panelWidth() != panelsBeforeFullScreen) {
                makeRoomForPanels(panelsBeforeFullScreen);
            }
        }
    }

    /** Gives the window its first bounds. */
    void place() {
        window.addNotify();
        updateMinimum();
        Rectangle screen = screen();
        Rectangle chosen = resizeTracker.chosen().orElse(null);
        if (chosen != null && isOnAScreen(chosen)) {
            apply(cascaded(chosen, screen), null);
        } else {
            Dimension size = chosen == null ? fittingSize() : chosen.getSize();
            if (chosen == null) {
                // Until the window is shown, its border sizes are only estimates. After pack(), AWT keeps the inner
                // size fixed when it learns the real ones.
                window.setPreferredSize(size);
                window.pack();
                window.setPreferredSize(null);
            }
            apply(cascaded(centred(size, screen), screen), screen);
        }
        if (startsMaximised) {
            window.setExtendedState(Frame.MAXIMIZED_BOTH);
        }
    }

    /** Offsets an additional window down and to the right, or the other way if it would leave the screen. */
    private Rectangle cascaded(Rectangle bounds, Rectangle screen) {
        cascadeOffset = new Point(
                bounds.getMaxX() + cascade <= screen.getMaxX() ? cascade : -cascade,
                bounds.getMaxY() + cascade <= screen.getMaxY()
                        ? cascade
                        : -Math.min(cascade, Math.max(0, bounds.y - screen.y)));
        return new Rectangle(bounds.x + cascadeOffset.x, bounds.y + cascadeOffset.y, bounds.width, bounds.height);
    }

    /** Forgets the user's size. */
    void followPicture() {
        window.setExtendedState(Frame.NORMAL);
        resizeTracker.forget();
        refit(true);
    }

    /** The bounds to remember, or null while the window follows the picture. */
    Settings.@Nullable Bounds remembered() {
        checkUserResize();
        return resizeTracker
                .chosen()
                .map(chosen -> new Settings.Bounds(
                        chosen.x - cascadeOffset.x, chosen.y - cascadeOffset.y, chosen.width, chosen.height))
                .orElse(null);
    }

    boolean isMaximised() {
        return session.window.fullScreen.get() ? maximisedBeforeFullScreen : hasMaximisedState();
    }

    private boolean hasMaximisedState() {
        return (window.getExtendedState() & Frame.MAXIMIZED_BOTH) == Frame.MAXIMIZED_BOTH;
    }

    private boolean isResizable() {
        return !isMaximised() && !session.window.fullScreen.get();
    }

    private void checkUserResize() {
        if (isResizable()) {
            resizeTracker.checkForUserResize();
        }
    }

    /** Going from thumbnails to a file and back leaves the window as it is. */
    private boolean keepsSize() {
        return session.window.cameFrom.get().isPresent();
    }

    private int panelWidth() {
        return workspace.sizeFor(new Dimension()).width;
    }

    /** The workspace has not been laid out again yet, so it still shows the width of the panels before the change. */
    private void makeRoomForPanels() {
        makeRoomForPanels(workspace.getWidth() - workspace.centre().getWidth());
    }

    /** A size that the user chose grows only as far as it must. */
    private void makeRoomForPanels(int oldPanels) {
        if (!window.isVisible()) {
            return;
        }
        checkUserResize();
        Rectangle now = window.getBounds();
        boolean follows = resizeTracker.chosen().isEmpty();
        window.validate();
        updateMinimum();
        if (!isResizable()) {
            window.setMinimumSize(minimum);
            return;
        }
        apply(
                panelBounds.afterChange(
                        now, follows ? oldPanels : 0, follows ? panelWidth() : 0, minimum.width, screen()),
                null);
    }

    private void refit(boolean resize) {
        if (!window.isVisible()) {
            return;
        }
        checkUserResize();
        // Swing caches the preferred size of an invalid container and then misses its changes, so validate first.
        window.validate();
        updateMinimum();
        boolean fitsPicture = resize
                && resizeTracker.chosen().isEmpty()
                && session.window.browsing.get().isEmpty();
        Rectangle now = window.getBounds();
        Dimension size = atLeastMinimum(fitsPicture ? fittingSize() : now.getSize());
        if (!isResizable()) {
            window.setMinimumSize(minimum);
        } else {
            apply(centred(size, now), fitsPicture ? screen() : null);
        }
    }

    private void apply(Rectangle wanted, @Nullable Rectangle within) {
        Rectangle bounds = new Rectangle(wanted);
        bounds.setSize(atLeastMinimum(bounds.getSize()));
        if (within != null) {
            bounds.setSize(Math.min(bounds.width, within.width), Math.min(bounds.height, within.height));
            bounds.x = Math.max(within.x, Math.min(bounds.x, within.x + within.width - bounds.width));
            bounds.y = Math.max(within.y, Math.min(bounds.y, within.y + within.height - bounds.height));
        }
        Dimension old = window.getSize();
        if (!bounds.getSize().equals(old)) {
            window.setMinimumSize(new Dimension());
            window.setBounds(bounds);
        } else if (!bounds.equals(window.getBounds())) {
            window.setLocation(bounds.getLocation()); // Setting the size again would undo the packing.
        }
        // A window manager that learns of a minimum above the old size resizes to that, and forgets the new size.
        window.setMinimumSize(new Dimension(Math.min(minimum.width, old.width), Math.min(minimum.height, old.height)));
        raiseMinimum.restart();
        resizeTracker.noteOwnSize();
        if (within != null) {
            sizedForFolder = folder();
        }
    }

    private Optional<Folder> folder() {
        return session.file.get().flatMap(file -> file.location().parent());
    }

    private void updateMinimum() {
        minimum = withChrome(workspace.smallestSize());
        minimum.width = Math.min(minimum.width, screen().width);
    }

    private Dimension fittingSize() {
        OpenFile file = session.file.get().filter(OpenFile::hasPicture).orElse(null);
        if (file == null || session.window.browsing.get().isPresent()) {
            return atLeastMinimum(withChrome(workspace.sizeFor(UIScale.scale(SIZE_WITHOUT_PICTURE))));
        }
        Rectangle screen = screen();
        Dimension room = new Dimension(
                screen.width - withChrome(workspace.sizeFor(new Dimension())).width,
                (int) (screen.height * 0.97) - chromeHeight());
        return withChrome(workspace.sizeFor(
                PictureArea.sizeFor(FrameBounds.of(file.document()).size(), session.shape(file), room)));
    }

    private int chromeHeight() {
        int tall = 10_000;
        return withChrome(workspace.sizeFor(new Dimension(0, tall))).height - tall;
    }

    private Dimension atLeastMinimum(Dimension size) {
        return new Dimension(Math.max(size.width, minimum.width), Math.max(size.height, minimum.height));
    }

    /** Adds the borders, the title bar and the menu bar to the workspace's size. */
    private Dimension withChrome(Dimension size) {
        Insets insets = window.getInsets();
        JRootPane root = window.getRootPane();
        int menus = root.getLayout().preferredLayoutSize(root).height - workspace.getPreferredSize().height;
        return new Dimension(size.width + insets.left + insets.right, size.height + menus + insets.top + insets.bottom);
    }

    /** Centres a size on a rectangle. Both are halved separately, so that repeated resizing cannot drift. */
    private static Rectangle centred(Dimension size, Rectangle on) {
        return new Rectangle(
                on.x + on.width / 2 - size.width / 2, on.y + on.height / 2 - size.height / 2, size.width, size.height);
    }

    private Rectangle screen() {
        GraphicsConfiguration screen = window.getGraphicsConfiguration();
        return FlatUIUtils.subtractInsets(
                screen.getBounds(), window.getToolkit().getScreenInsets(screen));
    }

    private static boolean isOnAScreen(Rectangle bounds) {
        return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
                .anyMatch(device -> device.getDefaultConfiguration().getBounds().contains(bounds));
    }
}
