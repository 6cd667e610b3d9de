package jiffy.write.export.frames;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Geometry;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import org.jspecify.annotations.Nullable;

/** One frame at its exported size. Its arrays are computed when first asked for, and reused for the next frame. */
public final class ExportFrame {
    private final int width;
    private final int height;
    private final int[] sourceColumns;
    private final int[] sourceRow;
    private final PaletteOverrides overrides;
    private final OptionalInt background;
    private final int[] colours = new int[Palettes.SIZE];
    private @Nullable Framebuffer picture;
    private byte[] indices = {};
    private int[] argb = {};
    private boolean hasIndices;
    private boolean hasArgb;

    ExportFrame(Geometry source, int width, int height, PaletteOverrides overrides, OptionalInt background) {
        this.background = background;
        this.width = width;
        this.height = height;
        this.overrides = overrides;
        sourceColumns = IntStream.range(0, width)
                .map(x -> nearest(x, width, source.width()))
                .toArray();
        sourceRow = new int[source.width()];
    }

    /** The row or column of a source that is shown at a place, when it is resized. */
    public static int nearest(int place, int size, int sourceSize) {
        return (int) ((2L * place + 1) * sourceSize / (2L * size));
    }

    void show(Framebuffer next) {
        picture = next;
        overrides.resolve(next, colours);
        Arrays.setAll(colours, index -> overBackground(colours[index]));
        hasIndices = false;
        hasArgb = false;
    }

    private int overBackground(int colour) {
        return background.isPresent() ? Palettes.over(colour, background.getAsInt()) : colour;
    }

    private Framebuffer picture() {
        return requireNonNull(picture);
    }

    /** Whether indices and {@link #colours} say everything, which a mask or high colour prevents. */
    public boolean isPaletted() {
        return picture().isIndexed() && picture().mask() == null;
    }

    /** Each index's {@code 0xAARRGGBB}. */
    public int[] colours() {
        return colours;
    }

    boolean[] usedEntries() {
        return picture().usedEntries();
    }

    /** Valid until the next frame, and not to be changed. */
    public byte[] indices() {

        if (!hasIndices) {
            indices = indices.length == 0 ? new byte[width * height] : indices;
            Framebuffer source = picture();
            byte[] pixels = source.pixels().bytes();
            for (int y = 0; y < height; y++) {
                int row = nearest(y, height, source.height()) * source.width();
                if (width == source.width()) {
                    System.arraycopy(pixels, row, indices, y * width, width);
                    continue;
                }
                for (int x = 0; x < width; x++) {
                    indices[y * width + x] = pixels[row + sourceColumns[x]];
                }
            }
            hasIndices = true;
        }
        return indices;
    }

    /** The pixels, of which every fully transparent one is 0. */
    public int[] argb() {
        if (!hasArgb) {
            argb = argb.length == 0 ? new int[width * height] : argb;
            Framebuffer source = picture();
            for (int y = 0; y < height; y++) {
                int row = nearest(y, height, source.height());
                overrides.readRow(source, row, colours, sourceRow, 0);
                for (int x = 0; x < width; x++) {
                    argb[y * width + x] = visible(overBackground(sourceRow[sourceColumns[x]]));
                }
            }
            hasArgb = true;
        }
        return argb;
    }

    /** Each pixel's index in a table of all the colours shown, after {@code adjust} has been applied to them. */
    public byte[] indicesIn(ColourTable table, IntUnaryOperator adjust) {
        byte[] places = new byte[width * height];
        if (!isPaletted()) {
            int[] pixels = argb();
            for (int i = 0; i < places.length; i++) {
                places[i] = (byte) table.indexOf(adjust.applyAsInt(pixels[i]));
            }
            return places;
        }
        byte[] byIndex = new byte[Palettes.SIZE];
        for (int index = 0; index < byIndex.length; index++) {
            byIndex[index] = (byte) table.indexOf(adjust.applyAsInt(visible(colours[index])));
        }
        translate(indices(), byIndex, places);
        return places;
    }

    private static void translate(byte[] from, byte[] table, byte[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = table[from[i] & 0xFF];
        }
    }

    static int visible(int colour) {
        return colour >>> 24 == 0 ? 0 : colour;
    }
}
