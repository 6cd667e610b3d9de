package jiffy.play.playback;

import java.io.IOException;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.model.Clip;
import jiffy.read.document.Document;
import jiffy.read.document.Timeline;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * A finished frame, with the state of playback at that moment. Its pixels are reused once a newer frame is displayed.
 *
 * @param previous the frame before this one in its clip; null at a clip's start, or if the play mode does not ask
 *     for it. While two animations are {@linkplain Player#compareWith compared}, it is the other's same frame
 * @param chosenClip the clip that is playing, or that the path map is leading to
 * @param serial grows with each frame that a player decodes, so it tells which of two is the newer
 */
public record DecodedFrame(
        Document document,
        int frame,
        Framebuffer picture,
        @Nullable Framebuffer previous,
        int chosenClip,
        boolean isPlaying,
        long serial) {
    /** Decodes a frame to be shown before there is a player. */
    public static DecodedFrame of(Animation animation, int frame) throws IOException {
        Playhead playhead = animation.newStreamingPlayhead();
        playhead.seek(frame);
        int clip = animation.timeline().clipIndexOf(frame);
        return new DecodedFrame(animation.document(), frame, playhead.picture(), null, clip, false, 0);
    }

    /** The same frame with pixels of its own, which are never reused. */
    DecodedFrame copy() {
        return new DecodedFrame(
                document,
                frame,
                picture.copy(),
                previous == null ? null : previous.copy(),
                chosenClip,
                isPlaying,
                serial);
    }

    public Timeline timeline() {
        return document.timeline();
    }

    public Clip clip() {
        return timeline().clipOf(frame);
    }

    /** Its number within its clip, from 0. */
    public int frameInClip() {
        return frame - clip().firstFrame();
    }
}
