package jiffy.play.render;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import jiffy.model.PixelShape;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/** Converts a framebuffer to a new image. For playback, {@link Blitter} reuses one. */
public final class Images {
    private Images() {}

    /** An 8-bit picture without a mask keeps its indices; any other becomes RGB or ARGB. */
    public static BufferedImage keepingIndices(Framebuffer picture) {
        if (!picture.isIndexed() || picture.mask() != null) {
            return coloured(picture, PaletteOverrides.AS_STORED);
        }
        BufferedImage image = new BufferedImage(
                picture.width(),
                picture.height(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, Palettes.SIZE, picture.palette(), 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] indices = picture.pixels().bytes();
        image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), indices);
        return image;
    }

    public static BufferedImage coloured(Framebuffer picture, PaletteOverrides overrides) {
        Blitter blitter = new Blitter();
        blitter.update(picture, overrides, null);
        return blitter.image();
    }

    /** A picture in its true shape that fits a box: enlarged crisply, or reduced smoothly. */
    public static BufferedImage thumbnail(
            Framebuffer picture, PaletteOverrides overrides, PixelShape shape, Dimension box) {
        double width = picture.width() * shape.horizontalStretch();
        double height = picture.height() * shape.verticalStretch();
        double fit = Math.min(box.width / width, box.height / height);
        double scale = fit >= 1 ? Math.floor(fit) : fit;
        int targetWidth = Math.max(1, (int) Math.round(width * scale));
        int targetHeight = Math.max(1, (int) Math.round(height * scale));
        BufferedImage image = coloured(picture, overrides);
        // Bilinear reads only four pixels, so a larger reduction goes by halves.
        while (image.getWidth() > 2 * targetWidth && image.getHeight() > 2 * targetHeight) {
            image = resized(image, image.getWidth() / 2, image.getHeight() / 2, true);
        }
        return resized(image, targetWidth, targetHeight, fit < 1);
    }

    private static BufferedImage resized(BufferedImage image, int width, int height, boolean smooth) {
        BufferedImage resized = new BufferedImage(width, height, image.getType());
        Graphics2D graphics = resized.createGraphics();
        if (smooth) {
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        graphics.drawImage(image, 0, 0, width, height, null);
        graphics.dispose();
        return resized;
    }
}
