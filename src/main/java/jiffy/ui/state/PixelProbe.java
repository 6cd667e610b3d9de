package jiffy.ui.state;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.Optional;
import java.util.OptionalInt;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.render.Scanlines;
import jiffy.vga.Framebuffer;

/** Reads one pixel of the frame on screen. */
public final class PixelProbe {
    private PixelProbe() {}

    /** The value by which a pixel is made transparent: its palette index, or in a file without a palette its colour. */
    public static OptionalInt transparencyKeyAt(Session session, Optional<Point> pixel) {
        Framebuffer picture = pictureAround(session, pixel).orElse(null);
        if (picture == null || picture.isIndexed()) {
            return entryAt(session, pixel);
        }
        int[] row = new int[picture.width()];
        Scanlines.read(picture, pixel.orElseThrow().y, picture.palette(), row, 0);
        return OptionalInt.of(row[pixel.get().x] & 0xFFFFFF);
    }

    /** The palette entry at a pixel, if it has one. */
    public static OptionalInt entryAt(Session session, Optional<Point> pixel) {
        return pictureAround(session, pixel)
                .filter(Framebuffer::isIndexed)
                .flatMap(picture -> pixel.map(at -> OptionalInt.of(picture.indexAt(at.x, at.y))))
                .orElse(OptionalInt.empty());
    }

    private static Optional<Framebuffer> pictureAround(Session session, Optional<Point> pixel) {
        return session.displayed
                .get()
                .map(DecodedFrame::picture)
                .filter(picture -> pixel.filter(new Rectangle(picture.width(), picture.height())::contains)
                        .isPresent());
    }
}
