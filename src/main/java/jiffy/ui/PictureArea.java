package jiffy.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import jiffy.model.PixelShape;

/** The size that Jiffy gives a picture's area while the user has not chosen one. */
final class PictureArea {
    /** A picture is enlarged until it would pass this size, or the screen's. */
    private static final Dimension MAX_SIZE = new Dimension(1000, 760);

    /** The area is never smaller than this, so that all the controls fit. The user may make it so. */
    private static final Dimension MIN_SIZE = new Dimension(640, 400);

    private static final int MAX_ZOOM = 12;

    private PictureArea() {}

    /** @param room what the screen has free for the picture */
    static Dimension sizeFor(Dimension picture, PixelShape shape, Dimension room) {
        double width = picture.width * shape.horizontalStretch();
        double height = picture.height * shape.verticalStretch();
        Dimension max = UIScale.scale(MAX_SIZE);
        double wanted = Math.max(1, Math.min(MAX_ZOOM, Math.min(max.width / width, max.height / height)));
        double scale = roundDown(Math.min(wanted, Math.min(room.width / width, room.height / height)));
        Dimension min = UIScale.scale(MIN_SIZE);
        return new Dimension(Math.max(min.width, (int) Math.round(width * scale)), Math.max(min.height, (int)
                Math.round(height * scale)));
    }

    /** Whole zooms keep pixels even. Without the step at 1.5, a 640x480 film would open smaller than a 320x200 one. */
    private static double roundDown(double scale) {
        if (scale < 1) {
            return scale;
        }
        return scale < 2 ? Math.floor(2 * scale) / 2 : Math.floor(scale);
    }
}
