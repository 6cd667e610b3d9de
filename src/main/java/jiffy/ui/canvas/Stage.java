package jiffy.ui.canvas;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import jiffy.document.Document;
import jiffy.document.Geometry;
import jiffy.document.Registration;
import org.jspecify.annotations.Nullable;

/**
 * The area that a file's frames cover. It is larger than a frame only where frames have origins, which are kept on one
 * spot so that a sprite moves as it was meant to.
 *
 * @param origin the spot
 */
public record Stage(Dimension size, Point origin, @Nullable Registration registration) {
    public static Stage of(Document document) {
        Geometry geometry = document.geometry();
        Registration registration = document.extras().registration();
        Rectangle all = new Rectangle(0, 0, registration == null ? geometry.width() : -1, geometry.height());
        if (registration != null) {
            for (Registration.Placement placement : registration.placements()) {
                all.add(new Rectangle(-placement.x(), -placement.y(), geometry.width(), geometry.height()));
            }
        }
        return new Stage(all.getSize(), new Point(-all.x, -all.y), registration);
    }

    /** Where a frame's top left corner is. */
    Point cornerOf(int frame) {
        if (registration == null) {
            return origin;
        }
        Registration.Placement placement = registration.placementOf(frame);
        return new Point(origin.x - placement.x(), origin.y - placement.y());
    }
}
