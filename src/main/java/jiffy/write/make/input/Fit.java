package jiffy.write.make.input;

import java.awt.Rectangle;
import jiffy.model.PixelShape;

/**
 * A size to bring pictures to, keeping their proportions.
 *
 * @param crop whether to fill the size and lose what sticks out, and not to fit inside it and pad
 * @param shape the shape of the pixels in the new file
 * @param padding the colour around a picture that does not fill the size
 * @param keyed whether that colour means "clear", so that it must not be mixed with others
 */
public record Fit(int width, int height, boolean crop, PixelShape shape, int padding, boolean keyed) {
    /** Where a whole picture lies in the new frame. When it is cropped, that passes the frame's edges. */
    public Rectangle placeOf(int sourceWidth, int sourceHeight, PixelShape sourceShape) {
        double across = sourceWidth * sourceShape.horizontalStretch() / shape.horizontalStretch();
        double down = sourceHeight * sourceShape.verticalStretch() / shape.verticalStretch();
        double scale = crop ? Math.max(width / across, height / down) : Math.min(width / across, height / down);
        int placedWidth = (int) Math.max(1, Math.round(across * scale));
        int placedHeight = (int) Math.max(1, Math.round(down * scale));
        return new Rectangle((width - placedWidth) / 2, (height - placedHeight) / 2, placedWidth, placedHeight);
    }

    public Rectangle frame() {
        return new Rectangle(width, height);
    }
}
