package jiffy.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import jiffy.document.Geometry;
import jiffy.vga.Palettes;

/**
 * Writes a PNG's chunks. ImageIO's writer is not used: it cannot write APNG or take rows as they come, and it turns a
 * grey palette into grey pixels, which loses the indices.
 */
final class PngStream implements Closeable {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final int MAX_DATA_CHUNK = 256 * 1024;

    private final DataOutputStream out;
    private final PngPixels pixels;
    private final boolean smooth;
    private final Deflater deflater = new Deflater(7);

    /** Writes the signature and the chunks that describe the pixels. */
    PngStream(OutputStream out, int width, int height, PngPixels pixels, Geometry source) throws IOException {
        this.out = new DataOutputStream(out);
        this.pixels = pixels;
        int[] palette = pixels.palette();
        // Predicting from neighbours helps shaded colour, and spoils the exact repeats in art drawn with a palette.
        smooth = palette == null && !source.isIndexed();
        int directType = pixels.bytesPerPixel() == 4 ? 6 : 2;
        out.write(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) (palette == null ? directType : 3))
                        .array());
        if (palette != null) {
            chunk("PLTE", Palettes.triplets(palette));
            writeAlphas(palette);
        }
    }

    private void writeAlphas(int[] palette) throws IOException {
        byte[] alphas = new byte[palette.length];
        int needed = 0;
        for (int i = 0; i < palette.length; i++) {
            alphas[i] = (byte) (palette[i] >>> 24);
            needed = palette[i] >>> 24 < 0xFF ? i + 1 : needed;
        }
        if (needed > 0) {
            chunk("tRNS", Arrays.copyOf(alphas, needed));
        }
    }

    void chunk(String type, byte[] data) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(type.getBytes(US_ASCII));
        crc.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) crc.getValue());
    }

    /** Begins an image whose compressed rows collect in memory. Only one can be open at a time. */
    Rows beginRows(int width) {
        deflater.reset();
        return new Rows(width * pixels.bytesPerPixel());
    }

    /** Writes the last chunk. */
    void end() throws IOException {
        chunk("IEND", new byte[0]);
    }

    @Override
    public void close() {
        deflater.end();
    }

    /** An image's rows on their way through the filter and the compressor. */
    final class Rows {
        private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        private final DeflaterOutputStream deflating = new DeflaterOutputStream(compressed, deflater, 16 * 1024);
        private final byte[] above;
        private final byte[] filtered;

        private Rows(int rowBytes) {
            above = new byte[rowBytes];
            filtered = new byte[1 + rowBytes];
            filtered[0] = (byte) (smooth ? 4 : 0);
        }

        void add(byte[] row, int at) throws IOException {
            System.arraycopy(row, at, filtered, 1, above.length);
            if (smooth) {
                int step = pixels.bytesPerPixel();
                for (int i = 0; i < above.length; i++) {
                    int left = i < step ? 0 : row[at + i - step] & 0xFF;
                    int diagonal = i < step ? 0 : above[i - step] & 0xFF;
                    filtered[1 + i] = (byte) (row[at + i] - paeth(left, above[i] & 0xFF, diagonal));
                }
                System.arraycopy(row, at, above, 0, above.length);
            }
            deflating.write(filtered);
        }

        /** Writes out what has collected, if it is much, so that a tall image is never held. */
        void spill() throws IOException {
            if (compressed.size() >= MAX_DATA_CHUNK) {
                chunk("IDAT", compressed.toByteArray());
                compressed.reset();
            }
        }

        /** Returns the compressed bytes that were not spilled. */
        byte[] finish() throws IOException {
            deflating.finish();
            return compressed.toByteArray();
        }
    }

    private static int paeth(int left, int up, int diagonal) {
        int offLeft = Math.abs(up - diagonal);
        int offUp = Math.abs(left - diagonal);
        int offDiagonal = Math.abs(left + up - 2 * diagonal);
        if (offLeft <= offUp && offLeft <= offDiagonal) {
            return left;
        }
        return offUp <= offDiagonal ? up : diagonal;
    }
}
