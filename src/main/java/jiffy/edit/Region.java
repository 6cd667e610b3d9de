package jiffy.edit;

import jiffy.read.document.Document;
import jiffy.read.form.Sprite;

/** A rectangle of pixels. */
public record Region(int x, int y, int width, int height) {
    Region union(Region other) {
        int left = Math.min(x, other.x);
        int top = Math.min(y, other.y);
        return new Region(
                left,
                top,
                Math.max(x + width, other.x + other.width) - left,
                Math.max(y + height, other.y + other.height) - top);
    }

    /** Where an animation's frames lie: on its canvas if it is a sprite, and otherwise at the origin. */
    static Region of(Document document) {
        Sprite sprite = document.extras().sprite();
        return new Region(
                sprite == null ? 0 : sprite.x(),
                sprite == null ? 0 : sprite.y(),
                document.geometry().width(),
                document.geometry().height());
    }
}
