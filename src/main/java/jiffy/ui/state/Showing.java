package jiffy.ui.state;

import jiffy.model.Clip;
import jiffy.playback.Shot;
import jiffy.vga.Framebuffer;

/** The frame on screen, with the file that it belongs to. Its pixels hold only until the next one is shown. */
public final class Showing {
    private final Media media;
    private final Shot shot;

    Showing(Media media, Shot shot) {
        this.media = media;
        this.shot = shot;
    }

    public Media media() {
        return media;
    }

    public Shot shot() {
        return shot;
    }

    public Framebuffer picture() {
        return shot.picture();
    }

    public int frame() {
        return shot.frame();
    }

    public Clip clip() {
        return media.timeline().clipOf(frame());
    }
}
