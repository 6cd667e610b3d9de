package jiffy.api;

import java.io.IOException;
import jiffy.engine.Playhead;

/** A position in a {@link Flic} that steps, seeks and loops as the player does. It serves one thread. */
public final class FrameCursor {
    private final Playhead playhead;

    FrameCursor(Playhead playhead) throws IOException {
        this.playhead = playhead;
        playhead.seek(0);
    }

    /** Returns the number of the frame that the cursor is on. */
    public int frame() {
        return playhead.frame();
    }

    /** Goes to the next frame, or from a clip's last frame through its ring frame to its first. */
    public void next() throws IOException {
        playhead.advance();
    }

    /**
     * Goes to any frame.
     *
     * @throws IndexOutOfBoundsException if there is no such frame
     */
    public void seek(int frame) throws IOException {
        playhead.seek(frame);
    }

    /** Returns a copy of the frame that the cursor is on. */
    public Picture picture() {
        return new Picture(playhead.picture().copy());
    }
}
