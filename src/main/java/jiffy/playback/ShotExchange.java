package jiffy.playback;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import jiffy.document.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * Passes shots from the player to the window, so that neither waits and none is torn. There are four: one being filled,
 * one waiting, and the window's last two, since it gets a frame ready while the one before is still on screen.
 */
final class ShotExchange {
    private final Geometry geometry;
    private final Runnable onNews;
    private final AtomicBoolean told = new AtomicBoolean();
    private @Nullable Shot filling;
    private @Nullable Shot waiting;
    private @Nullable Shot taken;
    private @Nullable Shot takenBefore;
    private boolean waitingIsNew;
    private boolean newestIsEarly;
    private boolean takenIsUnshown;

    /** @param onNews called when there is something to collect, and not again until it has been */
    ShotExchange(Geometry geometry, Runnable onNews) {
        this.geometry = geometry;
        this.onNews = onNews;
    }

    /** The shot for the player to fill. */
    Shot blank() {
        if (filling == null) {
            filling = new Shot(geometry.newFramebuffer());
        }
        return filling;
    }

    /** Whether every shot that was handed over has been collected. */
    synchronized boolean isEmpty() {
        return !waitingIsNew;
    }

    /** Hands over the filled shot, in place of any not yet collected. */
    void publishDue() {
        publish(false);
        tell();
    }

    /** The same, for a shot that is not to be shown until {@link #makeDue}. */
    void publishEarly() {
        publish(true);
        tell();
    }

    /** Lets the early shot be shown; returns whether there was one. */
    boolean makeDue() {
        synchronized (this) {
            if (!newestIsEarly) {
                return false;
            }
            newestIsEarly = false;
        }
        tell();
        return true;
    }

    void collect(Consumer<Shot> showNow, Consumer<Shot> getReady) {
        Shot due;
        Shot coming = null;
        told.set(false);
        synchronized (this) {
            due = takenIsUnshown && (waitingIsNew || !newestIsEarly) ? taken : null;
            if (waitingIsNew) {
                take();
                due = newestIsEarly ? due : taken;
                coming = newestIsEarly ? taken : null;
            }
            takenIsUnshown = newestIsEarly;
        }
        Optional.ofNullable(due).ifPresent(showNow);
        Optional.ofNullable(coming).ifPresent(getReady);
    }

    private synchronized void publish(boolean early) {
        Shot spare = waiting;
        waiting = filling;
        filling = spare;
        waitingIsNew = true;
        newestIsEarly = early;
    }

    private void take() {
        Shot spare = takenBefore;
        takenBefore = taken;
        taken = waiting;
        waiting = spare;
        waitingIsNew = false;
    }

    /** Outside the lock: the thread that it wakes comes straight for that. */
    private void tell() {
        if (!told.getAndSet(true)) {
            onNews.run();
        }
    }
}
