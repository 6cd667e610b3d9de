package jiffy.read.document;

import java.io.IOException;
import jiffy.vga.Framebuffer;

/**
 * Applies frames to a framebuffer. Bad data goes to the document's problem log; only a failure to read the file is
 * thrown.
 */
@FunctionalInterface
public interface FrameDecoder {
    /** Turns the picture of a frame's {@linkplain Timeline#predecessor predecessor} into the frame's own. */
    void decode(int frame, Framebuffer target) throws IOException;

    /** Applies a clip's ring frame to its last picture; false if it has none. */
    default boolean decodeRing(int clip, Framebuffer target) throws IOException {
        return false;
    }
}
