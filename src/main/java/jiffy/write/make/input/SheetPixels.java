package jiffy.write.make.input;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SpooledSource;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import jiffy.read.picture.PictureFile;
import jiffy.read.picture.SourcePicture;
import org.jspecify.annotations.Nullable;

/**
 * A large picture that frames are cut from. It is decoded once, to a temporary file, so that memory does not grow with
 * it.
 */
public final class SheetPixels {

    private static final long MAX_BYTES = 2_000_000_000;

    private final SpooledSource spool;
    private final int width;
    private final int height;
    private int @Nullable [] palette;

    /**
     * One frame's part of a sheet.
     *
     * @param area where its pixels are on the sheet
     * @param left where they belong in the frame, whose empty margins a sheet may have trimmed away
     */
    public record Cell(Rectangle area, int left, int top) {}

    private SheetPixels(SpooledSource spool, int width, int height) {
        this.spool = spool;
        this.width = width;
        this.height = height;
    }

    public static SheetPixels read(Location location, InputFiles inputs) throws IOException {
        try (ByteSource source = location.open()) {
            PictureFile file = PictureFile.open(source, "This is not a PNG, PCX, BMP or GIF picture.");
            SheetPixels sheet = new SheetPixels(inputs.closeLater(new SpooledSource()), file.width(), file.height());
            long pixels = (long) sheet.width * sheet.height;
            boolean byRows = file.streams();
            if (sheet.width > Limits.MAX_PIXELS
                    || (byRows
                            ? pixels * (file.palette().isPresent() ? 1 : 4) > MAX_BYTES
                            : pixels > 4L * Limits.MAX_PIXELS)) {
                throw new RefusedFileException(
                        "At " + sheet.width + "x" + sheet.height + ", the sheet is past the limit of "
                                + (byRows ? "2 GB unpacked." : "67,108,864 pixels for this kind of picture."));
            }
            file.readStrips(strip -> {
                inputs.checkCancelled();
                sheet.append(strip);
            });
            return sheet;
        }
    }

    private void append(SourcePicture strip) throws IOException {
        if (strip instanceof SourcePicture.Indexed indexed) {
            palette = indexed.palette();
            spool.append(indexed.indices(), indexed.indices().length);
        } else if (strip instanceof SourcePicture.Direct direct) {
            byte[] row = new byte[4 * width];
            for (int at = 0; at < direct.argb().length; at += width) {
                ByteBuffer.wrap(row).asIntBuffer().put(direct.argb(), at, width);
                spool.append(row, row.length);
            }
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** A frame, which is transparent outside its cell. */
    public SourcePicture cut(Cell cell, int frameWidth, int frameHeight) throws IOException {
        int[] colours = palette;
        int unit = colours == null ? 4 : 1;
        byte[] bytes = new byte[unit * frameWidth * frameHeight];
        if (colours != null) {
            Arrays.fill(bytes, (byte)
                    new SourcePicture.Indexed(bytes, colours).clearIndex().orElse(0));
        }
        Rectangle area = cell.area();
        for (int y = 0; y < area.height; y++) {
            spool.read(
                    ((long) (area.y + y) * width + area.x) * unit,
                    bytes,
                    ((cell.top() + y) * frameWidth + cell.left()) * unit,
                    area.width * unit);
        }
        if (colours != null) {
            return new SourcePicture.Indexed(bytes, colours);
        }
        int[] argb = new int[frameWidth * frameHeight];
        ByteBuffer.wrap(bytes).asIntBuffer().get(argb);
        return new SourcePicture.Direct(argb);
    }
}
