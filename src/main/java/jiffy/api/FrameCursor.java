package jiffy.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import jiffy.engine.Playhead;

/**
 * A position in a {@link Flic} that steps, seeks and loops as the player does. It is not thread-safe. A move that fails
 * leaves the cursor where it was, and can be tried again.
 */
public final class FrameCursor {
    private final Playhead playhead;
    private int frame;

    FrameCursor(Playhead playhead) throws IOException {
        this.playhead = playhead;
        playhead.seek(0);
    }

    /** Returns the number of the frame that the cursor is on. */
    public int frame() {
        return frame;
    }

    /** Goes to the next frame, or from a clip's last frame through its ring frame to its first. */
    public void next() throws IOException {
        recover();
        playhead.advance();
        frame = playhead.frame();
    }

    /**
     * Goes to any frame.
     *
     * @throws IndexOutOfBoundsException if there is no such frame
     */
    public void seek(int frame) throws IOException {
        playhead.seek(frame);
        this.frame = frame;
    }

    /**
     * Returns a copy of the frame that the cursor is on.
     *
     * @throws UncheckedIOException if the last move failed, and the file still cannot be read
     */
    public Picture picture() {
        try {
            recover();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Picture(playhead.picture().copy());
    }

    /** A move that failed has left the playhead on another frame, or between two. */
    private void recover() throws IOException {
        if (playhead.frame() != frame) {
            playhead.seek(frame);
        }
    }
}
