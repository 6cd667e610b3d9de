package jiffy.playback;

import jiffy.document.Geometry;
import org.jspecify.annotations.Nullable;

/** A triple buffer: the player fills one shot while the window reads another, so neither waits and none is torn. */
final class ShotExchange {
    private final Geometry geometry;
    private @Nullable Shot filling;
    private @Nullable Shot waiting;
    private @Nullable Shot taken;
    private boolean fresh;

    ShotExchange(Geometry geometry) {
        this.geometry = geometry;
    }

    /** The shot for the player to fill. */
    Shot blank() {
        if (filling == null) {
            filling = new Shot(geometry.newFramebuffer());
        }
        return filling;
    }

    /** Hands over the filled shot, in place of any not yet taken; returns whether the receiver needs telling. */
    synchronized boolean publish() {
        Shot spare = waiting;
        waiting = filling;
        filling = spare;
        boolean told = fresh;
        fresh = true;
        return !told;
    }

    synchronized @Nullable Shot take() {
        if (!fresh) {
            return null;
        }
        Shot spare = taken;
        taken = waiting;
        waiting = spare;
        fresh = false;
        return taken;
    }
}
