package jiffy.ui;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JRootPane;
import jiffy.io.FileNames;
import jiffy.model.PixelShape;
import jiffy.settings.Settings;
import jiffy.ui.canvas.Stage;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Media;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/**
 * The window's size and place. It follows the picture, centred on the screen, until the user resizes it; from then on
 * their size is kept and remembered. Side panels widen the window instead of squeezing the picture.
 */
final class WindowGeometry {
    private static final Dimension WITHOUT_PICTURE = new Dimension(920, 600);

    /** A picture is enlarged by whole numbers until it would pass this size, or the screen's. */
    private static final Dimension COMFORTABLE = new Dimension(1000, 760);

    private static final int LARGEST_ZOOM = 12;

    private final JFrame window;
    private final Workspace workspace;
    private final Session session;
    private final Choices choices;
    private final boolean startsMaximised;
    private final UserBounds user;
    private Dimension minimum = new Dimension();

    /** The folder of the file that the window was sized for. Among its neighbours the window holds still. */
    private Optional<Path> sizedIn = Optional.empty();

    WindowGeometry(JFrame window, Workspace workspace, Session session, Choices choices, Settings settings) {
        this.window = window;
        this.workspace = workspace;
        this.session = session;
        this.choices = choices;
        user = new UserBounds(window, settings.window());
        startsMaximised = settings.maximised();
        // Later, so that the minimum size takes in the controls that the new file brings.
        session.media.onChange(() -> {
            if (window.isVisible()) {
                EventQueue.invokeLater(() ->
                        refit(session.media.get().isPresent() && (sizedIn.isEmpty() || !sizedIn.equals(folder()))));
            }
        });
        choices.browsing.onChange(() -> refit(sizedIn.isEmpty()));
        choices.paletteVisible.onChange(() -> refit(true));
        choices.inspectorVisible.onChange(() -> refit(true));
        choices.windowPainted.onChange(() -> {
            user.disregardChanges(); // Any change so far was the window manager's.
            refit(false);
        });
        workspace.centre().addComponentListener(new ComponentAdapter() {
            /** The banner has come, gone or wrapped anew, and the minimum height takes it in. */
            @Override
            public void componentMoved(ComponentEvent event) {
                refit(false);
            }
        });
        choices.squarePixels.onChange(() -> refit(true));
    }

    /** Gives the window its first bounds. */
    void place() {
        window.addNotify();
        updateMinimum();
        Rectangle screen = screen();
        Rectangle chosen = user.chosen().orElse(null);
        if (chosen != null && isOnAScreen(chosen)) {
            apply(chosen, null);
        } else {
            Dimension size = chosen == null ? fittingSize() : chosen.getSize();
            if (chosen == null) {
                // Until the window is up its borders are a guess. Packing makes the inside the size that is kept.
                window.setPreferredSize(size);
                window.pack();
                window.setPreferredSize(null);
            }
            apply(centred(size, screen), screen);
        }
        if (startsMaximised) {
            window.setExtendedState(Frame.MAXIMIZED_BOTH);
        }
    }

    /** Forgets the user's size. */
    void followPicture() {
        window.setExtendedState(Frame.NORMAL);
        user.forget();
        refit(true);
    }

    /** The bounds to remember, or null while the window follows the picture. */
    Settings.@Nullable Bounds remembered() {
        noticeUser();
        return user.chosen()
                .map(chosen -> new Settings.Bounds(chosen.x, chosen.y, chosen.width, chosen.height))
                .orElse(null);
    }

    boolean isMaximised() {
        return (window.getExtendedState() & Frame.MAXIMIZED_BOTH) == Frame.MAXIMIZED_BOTH;
    }

    private boolean isFree() {
        return !isMaximised() && !choices.fullScreen.get();
    }

    private void noticeUser() {
        if (isFree()) {
            user.look();
        }
    }

    private void refit(boolean resize) {
        if (!window.isVisible()) {
            return;
        }
        noticeUser();
        // A size that is asked of an invalid container stays cached through its later changes.
        window.validate();
        updateMinimum();
        if (isFree()) {
            boolean follows =
                    resize && user.chosen().isEmpty() && choices.browsing.get().isEmpty();
            apply(centred(follows ? fittingSize() : window.getSize(), window.getBounds()), follows ? screen() : null);
        } else {
            window.setMinimumSize(minimum);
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
        if (!bounds.getSize().equals(window.getSize())) {
            // The minimum comes last. Raising it resizes by itself, and after two requests AWT can misplace the window.
            window.setMinimumSize(new Dimension());
            window.setBounds(bounds);
        } else if (!bounds.equals(window.getBounds())) {
            window.setLocation(bounds.getLocation()); // Setting the size again would undo the packing.
        }
        window.setMinimumSize(minimum);
        user.noteOwnSize();
        if (within != null) {
            sizedIn = folder();
        }
    }

    private Optional<Path> folder() {
        return session.media.get().map(media -> media.origin().path()).map(FileNames::folderOf);
    }

    private void updateMinimum() {
        Dimension least = withChrome(workspace.getMinimumSize());
        Dimension floor = UIScale.scale(new Dimension(560, 360));
        minimum = new Dimension(Math.max(least.width, floor.width), Math.max(least.height, floor.height));
    }

    private Dimension fittingSize() {
        Media media = session.media.get().filter(Media::hasPicture).orElse(null);
        if (media == null || choices.browsing.get().isPresent()) {
            return atLeastMinimum(withChrome(workspace.sizeFor(UIScale.scale(WITHOUT_PICTURE))));
        }
        Dimension stage = Stage.of(media.document()).size();
        PixelShape shape = choices.shape(media);
        double width = stage.width * shape.horizontalStretch();
        double height = stage.height * shape.verticalStretch();
        Rectangle screen = screen();
        Dimension comfortable = UIScale.scale(COMFORTABLE);
        double fits = Math.min(
                (screen.width - withChrome(workspace.sizeFor(new Dimension())).width) / width,
                (screen.height * 0.97 - chromeHeight()) / height);
        double zoom = Math.max(
                1,
                Math.floor(Math.min(LARGEST_ZOOM, Math.min(comfortable.width / width, comfortable.height / height))));
        double scale = Math.min(zoom, fits >= 1 ? Math.floor(fits) : fits);
        return atLeastMinimum(withChrome(
                workspace.sizeFor(new Dimension((int) Math.round(width * scale), (int) Math.round(height * scale)))));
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

    private static Rectangle centred(Dimension size, Rectangle on) {
        return new Rectangle(
                on.x + (on.width - size.width) / 2, on.y + (on.height - size.height) / 2, size.width, size.height);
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
