package jiffy.ui;

import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import jiffy.desktop.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Tells the user's resizing of the window from the program's own, and keeps the bounds that the user chose. */
final class UserResizeTracker {
    /** Window managers may round a size, so one within this many pixels counts as the same. */
    private static final int TOLERANCE = 4;

    private static final int SIZES_KEPT = 4;

    private final Window window;

    /**
     * The inner sizes that Jiffy last gave the window; any other size was set by the user. There are several, because
     * the window manager may report an earlier one after a later one was set.
     */
    private final Deque<Dimension> ownSizes = new ArrayDeque<>();

    private @Nullable Rectangle chosen;
    private Insets borders = new Insets(0, 0, 0, 0);

    UserResizeTracker(Window window, Settings.@Nullable Bounds stored) {
        this.window = window;
        chosen = stored == null ? null : new Rectangle(stored.x(), stored.y(), stored.width(), stored.height());
    }

    /** Empty until the user has resized the window. */
    Optional<Rectangle> chosen() {
        return Optional.ofNullable(chosen);
    }

    /** Records that Jiffy itself has just set the window's size. */
    void noteOwnSize() {
        ownSizes.remove(innerSize());
        ownSizes.addFirst(innerSize());
        if (ownSizes.size() > SIZES_KEPT) {
            ownSizes.removeLast();
        }
    }

    /** Records the present bounds as the user's if Jiffy did not set this size, or the user has resized before. */
    void checkForUserResize() {
        Dimension now = innerSize();
        boolean resized = ownSizes.stream()
                .noneMatch(size -> Math.abs(size.width - now.width) + Math.abs(size.height - now.height) <= TOLERANCE);
        if (!ownSizes.isEmpty() && (resized || chosen != null)) {
            chosen = window.getBounds();
        }
    }

    /** No change counts as the user's until the program next sizes the window. */
    void disregardChanges() {
        ownSizes.clear();
    }

    void forget() {
        chosen = null;
        disregardChanges();
    }

    private Dimension innerSize() {
        // A closed window reports no borders, so the last known ones are used.
        borders = window.isDisplayable() ? window.getInsets() : borders;
        return FlatUIUtils.subtractInsets(window.getBounds(), borders).getSize();
    }
}
