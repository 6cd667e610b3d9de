package jiffy.ui.state;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.playback.Player;

/**
 * A thread that offers the canvas each frame that the event thread has left waiting. Swing builds a panel or a dialog
 * in one go, which on first use takes the time of many frames, and the picture would stand still for that long.
 */
public final class OverdueFrames {
    /** How long the event thread has to collect a frame, and how often the player is asked after that. */
    private static final int POLL_MILLIS = 4;

    private final Semaphore wakes = new Semaphore(0);
    private volatile boolean closed;

    /** Draws without the event thread. */
    @FunctionalInterface
    public interface Painter {
        /** Draws what {@code waiting} gives, which is the frame that is due, unless it has given that one before. */
        void drawOverdue(Supplier<Optional<DecodedFrame>> waiting);
    }

    OverdueFrames() {}

    void start(Player player, Painter painter) {
        Thread thread = new Thread(() -> watch(player, painter), "jiffy-overdue-frames");
        thread.setDaemon(true);
        thread.start();
    }

    /** Says that the player has something for the event thread. It does not block. */
    void frameReady() {
        wakes.release();
    }

    void close() {
        closed = true;
        wakes.release();
    }

    private void watch(Player player, Painter painter) {
        Supplier<Optional<DecodedFrame>> waiting = () -> closed ? Optional.empty() : player.copyDueFrame();
        try {
            while (!closed) {
                wakes.acquire();
                wakes.drainPermits();
                Thread.sleep(POLL_MILLIS);
                while (!closed && player.awaitsCollection()) {
                    painter.drawOverdue(waiting);
                    Thread.sleep(POLL_MILLIS);
                }
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
