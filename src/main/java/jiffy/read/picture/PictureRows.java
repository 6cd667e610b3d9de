package jiffy.read.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.IOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.event.IIOReadUpdateListener;
import org.jspecify.annotations.Nullable;

/**
 * Reads a picture a row at a time. ImageIO decodes only into a whole image, so for a large PNG it is given one in which
 * all rows share the same memory, and each is taken when the reader says that it has written it.
 */
final class PictureRows implements IIOReadUpdateListener {
    private final BufferedImage row;
    private final Visitor visitor;
    private @Nullable Exception failure;

    /** Takes each row, as an image one pixel high. */
    @FunctionalInterface
    interface Visitor {
        void visit(BufferedImage row) throws IOException;
    }

    private PictureRows(BufferedImage row, Visitor visitor) {
        this.row = row;
        this.visitor = visitor;
    }

    /** Throws what the visitor threw, if anything. */
    void rethrowFailure() throws IOException {
        if (failure instanceof IOException problem) {
            throw problem;
        } else if (failure instanceof RuntimeException stopped) {
            throw stopped;
        }
    }

    /** Takes a PNG that is not interlaced. */
    static PictureRows stream(ImageReader reader, Visitor visitor) throws IOException {
        ImageTypeSpecifier type = reader.getImageTypes(0).next();
        PictureRows rows = new PictureRows(type.createBufferedImage(reader.getWidth(0), 1), visitor);
        DataBuffer memory = rows.row.getRaster().getDataBuffer();
        DataBuffer repeated = new DataBuffer(memory.getDataType(), Integer.MAX_VALUE) {
            @Override
            public int getElem(int bank, int at) {
                return memory.getElem(at % memory.getSize());
            }

            @Override
            public void setElem(int bank, int at, int value) {
                memory.setElem(at % memory.getSize(), value);
            }
        };
        ImageReadParam request = reader.getDefaultReadParam();
        request.setDestination(new BufferedImage(
                type.getColorModel(),
                Raster.createWritableRaster(
                        type.getSampleModel(reader.getWidth(0), reader.getHeight(0)), repeated, null),
                false,
                null));
        reader.addIIOReadUpdateListener(rows);
        reader.read(0, request);
        return rows;
    }

    @Override
    public void imageUpdate(
            ImageReader reader, BufferedImage image, int x, int y, int w, int h, int dx, int dy, int[] bands) {
        try {
            visitor.visit(row);
        } catch (IOException | RuntimeException stopped) {
            // If it were thrown here, the picture would be reported as corrupt.
            failure = stopped;
            reader.abort();
        }
    }

    @Override
    public void passStarted(
            ImageReader reader,
            BufferedImage image,
            int pass,
            int minPass,
            int maxPass,
            int x,
            int y,
            int dx,
            int dy,
            int[] bands) {}

    @Override
    public void passComplete(ImageReader reader, BufferedImage image) {}

    @Override
    public void thumbnailPassStarted(
            ImageReader reader,
            BufferedImage image,
            int pass,
            int minPass,
            int maxPass,
            int x,
            int y,
            int dx,
            int dy,
            int[] bands) {}

    @Override
    public void thumbnailUpdate(
            ImageReader reader, BufferedImage image, int x, int y, int w, int h, int dx, int dy, int[] bands) {}

    @Override
    public void thumbnailPassComplete(ImageReader reader, BufferedImage image) {}
}
