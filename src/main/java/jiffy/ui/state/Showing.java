package jiffy.ui.state;

import jiffy.model.Clip;
import jiffy.playback.Shot;
import jiffy.vga.Framebuffer;

/** The frame on screen, with the file that it belongs to. Its pixels hold only until the next one is shown. */
public record Showing(Media media, Shot shot) {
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
