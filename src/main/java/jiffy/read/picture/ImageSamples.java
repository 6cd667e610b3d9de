package jiffy.read.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import jiffy.vga.Framebuffer;

/**
 * Takes an image's values as its file stores them.
 *
 * @param stored the palette as the file has it, which a colour model may have padded or dropped
 * @param transparentGrey the only transparent level of a grey picture, where ImageIO would pick another
 */
record ImageSamples(Optional<int[]> stored, OptionalInt transparentGrey) {

    SourcePicture of(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        Raster raster = image.getRaster();
        ColorModel model = image.getColorModel();
        if (raster.getNumBands() == 1 && raster.getTransferType() == DataBuffer.TYPE_BYTE && stored.isPresent()) {
            int[] palette = stored.get().clone();
            for (int i = 0;
                    model instanceof IndexColorModel table && i < Math.min(palette.length, table.getMapSize());
                    i++) {
                palette[i] = table.getAlpha(i) << 24 | (palette[i] & 0xFFFFFF);
            }
            return new SourcePicture.Indexed((byte[]) raster.getDataElements(0, 0, width, height, null), palette);
        }
        boolean plain = model instanceof ComponentColorModel
                && model.getNumColorComponents() <= 3
                && !model.isAlphaPremultiplied()
                && raster.getTransferType() <= DataBuffer.TYPE_USHORT
                && Set.of(ColorSpace.TYPE_RGB, ColorSpace.TYPE_GRAY)
                        .contains(model.getColorSpace().getType());
        int[] argb = plain ? samplesOf(image) : image.getRGB(0, 0, width, height, null, 0, width);
        for (int i = 0; transparentGrey.isPresent() && i < argb.length; i++) {
            argb[i] =
                    (argb[i] & 0xFF) == transparentGrey.getAsInt() ? argb[i] & 0xFFFFFF : argb[i] | Framebuffer.OPAQUE;
        }
        return new SourcePicture.Direct(argb);
    }

    /** {@code getRGB} is slow, and takes greys for linear light and brightens them. */
    private static int[] samplesOf(BufferedImage image) {
        Raster raster = image.getRaster();
        int bands = raster.getNumBands();
        int width = image.getWidth();
        int max = (1 << raster.getSampleModel().getSampleSize(0)) - 1;
        int step = bands < 3 ? 0 : 1;
        int[] row = new int[width * bands];
        int[] argb = new int[width * image.getHeight()];
        for (int y = 0; y < image.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int i = 0; max != 0xFF && i < row.length; i++) {
                row[i] = (row[i] * 0xFF + max / 2) / max;
            }
            for (int x = 0, at = 0; x < width; x++, at += bands) {
                int alpha = bands % 2 == 0 ? row[at + bands - 1] : 0xFF;
                argb[y * width + x] = alpha << 24 | row[at] << 16 | row[at + step] << 8 | row[at + 2 * step];
            }
        }
        return argb;
    }
}
