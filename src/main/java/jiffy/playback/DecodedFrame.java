package jiffy.playback;

import java.io.IOException;
import jiffy.document.Document;
import jiffy.document.Timeline;
import jiffy.engine.Animation;
import jiffy.model.Clip;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * A finished frame, with the state of playback at that moment. Its pixels are reused once a newer frame is displayed.
 *
 * @param before the frame before this one in its clip; null at a clip's start, or when the mode is not comparing
 * @param chosenClip the clip that is playing, or that the path map is leading to
 */
public record DecodedFrame(
        Document document,
        int frame,
        Framebuffer picture,
        @Nullable Framebuffer before,
        int chosenClip,
        boolean isPlaying) {
    /** Decodes a first frame, to be shown before there is a player. */
    public static DecodedFrame first(Animation animation) throws IOException {
        return new DecodedFrame(animation.document(), 0, animation.firstFrame(), null, 0, false);
    }

    public Timeline timeline() {
        return document.timeline();
    }

    public Clip clip() {
        return timeline().clipOf(frame);
    }
}
