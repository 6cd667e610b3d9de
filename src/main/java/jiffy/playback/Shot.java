package jiffy.playback;

import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** A finished frame, with the state of playback at that moment. It holds until a newer one is due. */
public final class Shot {
    final Framebuffer picture;

    @Nullable
    Framebuffer before;

    boolean hasBefore;
    int frame;
    int chosenClip;
    boolean playing;

    Shot(Framebuffer picture) {
        this.picture = picture;
    }

    /** A first frame that is shown before there is a player. */
    public static Shot ofFirstFrame(Framebuffer picture) {
        return new Shot(picture);
    }

    public Framebuffer picture() {
        return picture;
    }

    /** The frame before this one in its clip; null at a clip's start, or when the mode is not comparing. */
    public @Nullable Framebuffer before() {
        return hasBefore ? before : null;
    }

    public int frame() {
        return frame;
    }

    /** The clip that is playing, or that the path map is leading to. */
    public int chosenClip() {
        return chosenClip;
    }

    public boolean isPlaying() {
        return playing;
    }
}
