package jiffy.play.playback;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * Passes frames from the player to the window, so that neither waits and none is torn. While playing, a frame is handed
 * over a little before it is due. The window paints it off screen then, and has only a copy left to do at its deadline.
 */
final class FrameHandoff {
    /**
     * Long enough to paint a large frame, yet short enough that nobody notices when a command shows the frame this much
     * early.
     */
    private static final double MAX_LEAD_NANOS = 20e6;

    /** Shorter frames are not handed over early, since at such a rate a screen cannot show them all anyway. */
    private static final double MIN_EARLY_FRAME_NANOS = 8e6;

    /** Where the newest frame is. */
    private enum State {
        /** The window has displayed it. */
        DISPLAYED,
        /** It is due, and the window has not collected it. */
        DUE,
        /** It is not due yet, and the window has not collected it. */
        EARLY,
        /** It is not due yet, and the window has collected it to paint ahead. */
        PREPARED,
        /** It was painted ahead, and is now due. */
        PREPARED_AND_DUE
    }

    /** The memory of one frame. Four are in use: one being filled, one waiting, and the window's last two. */
    static final class Buffers {
        private @Nullable Framebuffer picture;
        private @Nullable Framebuffer previous;

        Framebuffer holdPicture(Framebuffer source) {
            picture = copy(source, picture);
            return picture;
        }

        Framebuffer holdPrevious(Framebuffer source) {
            previous = copy(source, previous);
            return previous;
        }

        private static Framebuffer copy(Framebuffer source, @Nullable Framebuffer old) {
            Framebuffer target = old == null ? source.newBlank() : old;
            target.copyFrom(source);
            return target;
        }
    }

    private final Runnable onReady;
    private final AtomicBoolean notified = new AtomicBoolean();

    /** Index 0 is being filled by the player, 1 waits to be collected, and 2 and 3 are the window's newest two. */
    private final List<Buffers> buffers = Arrays.asList(new Buffers(), new Buffers(), new Buffers(), new Buffers());

    private State state = State.DISPLAYED;
    private @Nullable DecodedFrame newest;
    private boolean newestCopied;

    /** @param onReady called when there is something to collect, and not again until it has been */
    FrameHandoff(Runnable onReady) {
        this.onReady = onReady;
    }

    /** How long before the end of a frame the next one should be handed over. */
    static long leadNanos(double frameNanos) {
        return frameNanos < MIN_EARLY_FRAME_NANOS ? 0 : (long) Math.min(MAX_LEAD_NANOS, frameNanos / 2);
    }

    /** The memory for the player to fill. */
    synchronized Buffers filling() {
        return buffers.get(0);
    }

    /** An early frame must not push out a due one that a busy window has yet to display. */
    synchronized boolean acceptsEarlyFrame() {
        return state == State.DISPLAYED;
    }

    synchronized boolean holdsEarlyFrame() {
        return state == State.EARLY || state == State.PREPARED;
    }

    /** Hands over the frame that was just filled, in place of any that is waiting. */
    void publish(DecodedFrame frame, boolean early) {
        synchronized (this) {
            Collections.swap(buffers, 0, 1);
            newest = frame;
            newestCopied = false;
            state = early ? State.EARLY : State.DUE;
        }
        notifyWindow();
    }

    /** Makes the early frame due. */
    void releaseEarlyFrame() {
        synchronized (this) {
            state = state == State.EARLY ? State.DUE : State.PREPARED_AND_DUE;
        }
        notifyWindow();
    }

    void collect(Consumer<DecodedFrame> display, Consumer<DecodedFrame> prepare) {
        State found;
        DecodedFrame frame;
        notified.set(false);
        synchronized (this) {
            found = state;
            frame = newest;
            if (found == State.DUE || found == State.EARLY) {
                Collections.rotate(buffers.subList(1, 4), 1);
            }
            state = holdsEarlyFrame() ? State.PREPARED : State.DISPLAYED;
        }
        if (found != State.DISPLAYED && found != State.PREPARED) {
            (found == State.EARLY ? prepare : display).accept(requireNonNull(frame));
        }
    }

    /** Whether the window has been told of something that it has not collected yet. */
    boolean awaitsWindow() {
        return notified.get();
    }

    /** A copy of the frame that is due and not collected, once for each such frame. The window still gets it. */
    synchronized Optional<DecodedFrame> copyDueFrame() {
        if (newestCopied || (state != State.DUE && state != State.PREPARED_AND_DUE)) {
            return Optional.empty();
        }
        newestCopied = true;
        return Optional.of(requireNonNull(newest).copy());
    }

    /** Called outside the lock, because the thread that it wakes asks for the lock at once. */
    private void notifyWindow() {
        if (!notified.getAndSet(true)) {
            onReady.run();
        }
    }
}
