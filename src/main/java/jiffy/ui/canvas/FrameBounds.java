package jiffy.ui.canvas;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import jiffy.read.document.Document;
import jiffy.read.document.FrameOrigins;
import jiffy.read.document.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * The area that a file's frames cover together. An EGI file may give each frame an origin, and all origins are drawn at
 * one point so that a sprite moves as intended. Only then is the area larger than one frame.
 *
 * @param origin the point at which every frame's origin is drawn
 */
public record FrameBounds(
        Dimension size, Point origin, @Nullable FrameOrigins origins) {
    public static FrameBounds of(Document document) {
        Geometry geometry = document.geometry();
        FrameOrigins origins = document.extras().origins();
        Rectangle all = new Rectangle(0, 0, origins == null ? geometry.width() : -1, geometry.height());
        if (origins != null) {
            for (FrameOrigins.Placement placement : origins.placements()) {
                all.add(new Rectangle(-placement.x(), -placement.y(), geometry.width(), geometry.height()));
            }
        }
        return new FrameBounds(all.getSize(), new Point(-all.x, -all.y), origins);
    }

    /** Where a frame's top left corner is. */
    Point cornerOf(int frame) {
        if (origins == null) {
            return origin;
        }
        FrameOrigins.Placement placement = origins.placementOf(frame);
        return new Point(origin.x - placement.x(), origin.y - placement.y());
    }
}
