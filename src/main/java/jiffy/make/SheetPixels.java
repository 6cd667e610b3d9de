package jiffy.make;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import jiffy.document.Limits;
import jiffy.io.ByteSource;
import jiffy.io.SpooledSource;
import jiffy.location.Location;
import jiffy.model.RefusedFileException;
import jiffy.palette.PictureFile;
import org.jspecify.annotations.Nullable;

/**
 * A large picture that frames are cut from. It is decoded once, to a temporary file, so that memory does not grow with
 * it.
 */
final class SheetPixels {
    private static final long MAX_WHOLE_PNG_PIXELS = 1 << 22;
    private static final long MAX_BYTES = 2_000_000_000;
    private static final int PNG_INTERLACE_OFFSET = 28;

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
    record Cell(Rectangle area, int left, int top) {}

    private SheetPixels(SpooledSource spool, int width, int height) {
        this.spool = spool;
        this.width = width;
        this.height = height;
    }

    static SheetPixels read(Location location, InputFiles inputs) throws IOException {
        try (ByteSource source = location.open();
                PictureFile file = PictureFile.open(source, "This is not a PNG, PCX, BMP or GIF picture.")) {
            SheetPixels sheet = new SheetPixels(
                    inputs.closeLater(new SpooledSource()),
                    file.read(reader -> reader.getWidth(0)),
                    file.read(reader -> reader.getHeight(0)));
            Optional<int[]> palette = file.palette(0);
            long pixels = (long) sheet.width * sheet.height;
            boolean byRows =
                    pixels > MAX_WHOLE_PNG_PIXELS && file.is("png") && source.read(PNG_INTERLACE_OFFSET, 1)[0] == 0;
            if (sheet.width > Limits.MAX_PIXELS
                    || (byRows
                            ? pixels * (palette.isPresent() ? 1 : 4) > MAX_BYTES
                            : pixels > 4L * Limits.MAX_PIXELS)) {
                throw new RefusedFileException(
                        "At " + sheet.width + "x" + sheet.height + ", the sheet is past the limit of "
                                + (byRows ? "2 GB unpacked." : "67,108,864 pixels for this kind of picture."));
            }
            PictureRows.read(file, byRows, row -> {
                inputs.checkCancelled();
                sheet.append(SourcePicture.of(row, palette));
            });
            return sheet;
        }
    }

    private void append(SourcePicture row) throws IOException {
        byte[] bytes = row.indices();
        if (bytes == null) {
            bytes = new byte[4 * width];
            ByteBuffer.wrap(bytes).asIntBuffer().put(row.colours());
        } else {
            palette = row.palette();
        }
        spool.append(bytes, bytes.length);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** A frame, which is transparent outside its cell. */
    SourcePicture cut(Cell cell, int frameWidth, int frameHeight) throws IOException {
        int[] colours = palette;
        int unit = colours == null ? 4 : 1;
        byte[] bytes = new byte[unit * frameWidth * frameHeight];
        if (colours != null) {
            Arrays.fill(bytes, (byte) IntStream.range(0, colours.length)
                    .filter(entry -> colours[entry] >>> 24 == 0)
                    .findFirst()
                    .orElse(0));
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
            return new SourcePicture(bytes, colours);
        }
        int[] argb = new int[frameWidth * frameHeight];
        ByteBuffer.wrap(bytes).asIntBuffer().get(argb);
        return new SourcePicture(null, argb);
    }
}
