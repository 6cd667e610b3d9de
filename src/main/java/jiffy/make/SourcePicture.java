package jiffy.make;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Optional;
import java.util.stream.IntStream;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** One picture that is to become a frame: indices with a palette, or colours. */
final class SourcePicture {
    private final byte @Nullable [] indices;

    /** The palette of an indexed picture, and otherwise its pixels, as {@code 0xAARRGGBB}. */
    private final int[] values;

    SourcePicture(byte @Nullable [] indices, int[] values) {
        this.indices = indices;
        this.values = values;
    }

    /** @param stored the palette as the file has it, which a colour model may have padded or dropped */
    static SourcePicture of(BufferedImage image, Optional<int[]> stored) {
        int width = image.getWidth();
        int height = image.getHeight();
        Raster raster = image.getRaster();
        ColorModel model = image.getColorModel();
        if (raster.getNumBands() == 1
                && raster.getTransferType() == DataBuffer.TYPE_BYTE
                && (stored.isPresent() || model instanceof IndexColorModel)) {
            int[] palette = stored.map(int[]::clone)
                    .orElseGet(() -> IntStream.range(0, ((IndexColorModel) model).getMapSize())
                            .map(model::getRGB)
                            .toArray());
            for (int i = 0;
                    model instanceof IndexColorModel table && i < Math.min(palette.length, table.getMapSize());
                    i++) {
                palette[i] = table.getAlpha(i) << 24 | (palette[i] & 0xFFFFFF);
            }
            return new SourcePicture((byte[]) raster.getDataElements(0, 0, width, height, null), palette);
        }
        return new SourcePicture(
                null,
                model instanceof ComponentColorModel
                        ? samplesOf(image)
                        : image.getRGB(0, 0, width, height, null, 0, width));
    }

    /** The values as stored. {@code getRGB} is slow, and takes greys for linear light and brightens them. */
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
                argb[y * width + x] = (bands % 2 == 0 ? row[at + bands - 1] : 0xFF) << 24
                        | row[at] << 16
                        | row[at + step] << 8
                        | row[at + 2 * step];
            }
        }
        return argb;
    }

    byte @Nullable [] indices() {
        return indices;
    }

    /** An indexed picture's colours, as many as its file stores. */
    int[] palette() {
        return values;
    }

    /** An entry's colour, or black past the palette's end. */
    int colourOf(int index) {
        return index < values.length ? values[index] : Framebuffer.OPAQUE;
    }

    /** Each pixel's colour, in an array that the caller may change. */
    int[] colours() {
        if (indices == null) {
            return values.clone();
        }
        int[] argb = new int[indices.length];
        for (int i = 0; i < argb.length; i++) {
            argb[i] = colourOf(indices[i] & 0xFF);
        }
        return argb;
    }
}
