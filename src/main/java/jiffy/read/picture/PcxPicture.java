package jiffy.read.picture;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.RefusedFileException;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * A PCX of 1 to 8 bits with a palette, or of three or four 8-bit planes.
 *
 * <pre>
 * 0 u8 10, version, 1 if packed, bits in each plane; 4 u16 left, top, right, bottom; 16 sixteen colours; 65 u8 planes;
 * 66 u16 bytes in each plane's row; 128 the rows, plane by plane. A byte from 0xC0 up repeats the next by its low bits.
 * An 8-bit file ends with the byte 12 and 256 colours.
 * </pre>
 */
final class PcxPicture implements PictureFile {
    static final int HEADER_BYTES = 128;

    private static final int TRAILER_BYTES = 1 + 3 * Palettes.SIZE;
    private static final int RUN = 0xC0;

    /** The versions that have no palette in their header, and so use the EGA's. */
    private static final Set<Integer> WITHOUT_PALETTE = Set.of(0, 3);

    private final ByteSource source;
    private final byte[] header;
    private final int bits;
    private final int planes;
    private final int planeBytes;

    PcxPicture(ByteSource source, byte[] header) throws RefusedFileException {
        this.source = source;
        this.header = header;
        bits = header[3];
        planes = header[65];
        planeBytes = LittleEndian.u16(header, 66);
        boolean known = planes > 0 && (bits * planes <= 8 || (bits == 8 && (planes == 3 || planes == 4)));
        if (!known || width() < 1 || height() < 1 || planeBytes * 8 < width() * bits) {
            throw PictureFile.corrupt("PCX");
        }
    }

    static boolean matches(byte[] head) {
        return head[0] == 10
                && (head[1] & 0xFF) <= 5
                && (head[2] & 0xFE) == 0
                && Set.of(1, 2, 4, 8).contains((int) head[3]);
    }

    @Override
    public int width() {
        return LittleEndian.u16(header, 8) - LittleEndian.u16(header, 4) + 1;
    }

    @Override
    public int height() {
        return LittleEndian.u16(header, 10) - LittleEndian.u16(header, 6) + 1;
    }

    @Override
    public Optional<int[]> palette() throws IOException {
        int depth = bits * planes;
        if (depth > 8) {
            return Optional.empty();
        }
        if (depth == 1) {
            // Many writers of black and white leave both colours in the header at 0.
            int[] stated = {Palettes.triplet(header, 16, false), Palettes.triplet(header, 19, false)};
            boolean hasColours = stated[0] != stated[1] && !WITHOUT_PALETTE.contains((int) header[1]);
            return Optional.of(hasColours ? stated : new int[] {Framebuffer.OPAQUE, -1});
        }
        int[] palette = Arrays.copyOf(Palettes.mode13h(), 1 << depth);
        if (depth > 4) {
            byte[] trailer = source.read(trailerOffset(), TRAILER_BYTES);
            if (trailer.length < TRAILER_BYTES || trailer[0] != 12) {
                return Optional.empty();
            }
            Arrays.setAll(palette, entry -> Palettes.triplet(trailer, 1 + 3 * entry, false));
        } else if (!WITHOUT_PALETTE.contains((int) header[1])) {
            Arrays.setAll(palette, entry -> Palettes.triplet(header, 16 + 3 * entry, false));
        }
        return Optional.of(palette);
    }

    /** The palette follows the rows. It is mostly at the file's end too, but a file transfer may have padded that. */
    private long trailerOffset() throws IOException {
        long atEnd = Math.max(HEADER_BYTES, source.length() - TRAILER_BYTES);
        Rows rows = new Rows();
        try {
            for (int y = 0; y < height(); y++) {
                rows.next();
            }
        } catch (RefusedFileException cut) {
            return atEnd;
        }
        return rows.at < atEnd && source.read(rows.at, 1)[0] == 12 ? rows.at : atEnd;
    }

    @Override
    public SourcePicture read() throws IOException {
        int[] palette = palette().orElse(null);
        int width = width();
        byte[] indices = new byte[palette == null ? 0 : width * height()];
        int[] argb = new int[palette == null ? width * height() : 0];
        Rows rows = new Rows();
        for (int y = 0; y < height(); y++) {
            byte[] row = rows.next();
            for (int x = 0; x < width; x++) {
                if (palette == null) {
                    argb[y * width + x] = colourAt(row, x);
                } else {
                    indices[y * width + x] = (byte) indexAt(row, x);
                }
            }
        }
        return palette == null ? new SourcePicture.Direct(argb) : new SourcePicture.Indexed(indices, palette);
    }

    private int indexAt(byte[] row, int x) {
        int index = 0;
        for (int plane = 0; plane < planes; plane++) {
            int value = row[plane * planeBytes + x * bits / 8] >> (8 - bits - x * bits % 8);
            index |= (value & ((1 << bits) - 1)) << (plane * bits);
        }
        return index;
    }

    /** A picture that should have a palette and has none is grey. */
    private int colourAt(byte[] row, int x) {
        if (bits * planes <= 8) {
            int grey = indexAt(row, x);
            return Palettes.rgb(grey, grey, grey);
        }
        int alpha = planes == 4 ? row[3 * planeBytes + x] : 0xFF;
        return alpha << 24 | (Palettes.rgb(row[x], row[planeBytes + x], row[2 * planeBytes + x]) & 0xFFFFFF);
    }

    /** Unpacks rows in turn. Some writers let a run pass from one row to the next. */
    private final class Rows {
        private final ReadWindow window = new ReadWindow(source, 32 * 1024);
        private final byte[] row = new byte[planes * planeBytes];
        private long at = HEADER_BYTES;
        private int value;
        private int repeats;

        byte[] next() throws IOException {
            for (int i = 0; i < row.length; i++, repeats--) {
                while (repeats == 0) {
                    int code = nextByte();
                    boolean run = header[2] == 1 && code >= RUN;
                    repeats = run ? code - RUN : 1;
                    value = run ? nextByte() : code;
                }
                row[i] = (byte) value;
            }
            return row;
        }

        private int nextByte() throws IOException {
            if (at >= window.length()) {
                throw PictureFile.corrupt("PCX");
            }
            int place = window.load(at++, 1);
            return window.bytes()[place] & 0xFF;
        }
    }
}
