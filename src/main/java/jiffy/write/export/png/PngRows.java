package jiffy.write.export.png;

import java.io.Closeable;
import java.util.zip.Deflater;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.read.document.Geometry;

/** An image's rows on their way through PNG's filter and the compressor. */
public final class PngRows implements Closeable {
    /** Rows are gathered, since each call of the compressor has a cost of its own. */
    private static final int BATCH_BYTES = 8192;

    private static final int PAETH = 4;

    private final Deflater deflater;
    private final int step;
    private final boolean usesPaeth;
    private final byte[] above;
    private final byte[] batch;
    private int batched;
    private final byte[] block = new byte[2048];
    private LittleEndianBuffer compressed = new LittleEndianBuffer();

    public PngRows(int width, PngPixels pixels, Geometry source) {
        deflater = new Deflater();
        step = pixels.bytesPerPixel();
        // Predicting from neighbours helps shaded colour, and spoils the exact repeats in art drawn with a palette.
        usesPaeth = pixels.palette() == null && !source.isIndexed();
        above = new byte[width * step];
        batch = new byte[Math.max(BATCH_BYTES, 1 + above.length)];
    }

    /** Compresses a whole image. */
    static byte[] compress(byte[] image, int width, PngPixels pixels, Geometry source) {
        try (PngRows rows = new PngRows(width, pixels, source)) {
            for (int at = 0; at < image.length; at += rows.above.length) {
                rows.add(image, at);
            }
            return rows.finish();
        }
    }

    public void add(byte[] row, int at) {
        if (batched + 1 + above.length > batch.length) {
            deflateBatch();
        }
        batch[batched++] = (byte) (usesPaeth ? PAETH : 0);
        System.arraycopy(row, at, batch, batched, above.length);
        if (usesPaeth) {
            for (int i = 0; i < above.length; i++) {
                int left = i < step ? 0 : row[at + i - step] & 0xFF;
                int diagonal = i < step ? 0 : above[i - step] & 0xFF;
                batch[batched + i] = (byte) (row[at + i] - paeth(left, above[i] & 0xFF, diagonal));
            }
            System.arraycopy(row, at, above, 0, above.length);
        }
        batched += above.length;
    }

    private void deflateBatch() {
        deflater.setInput(batch, 0, batched);
        while (!deflater.needsInput()) {
            compressed.bytes(block, 0, deflater.deflate(block));
        }
        batched = 0;
    }

    public int compressedBytes() {
        return compressed.size();
    }

    /** Hands over what has been compressed so far, so that a tall image is never held. */
    public byte[] take() {
        byte[] bytes = compressed.toByteArray();
        compressed = new LittleEndianBuffer();
        return bytes;
    }

    /** Returns the compressed bytes that were not taken. */
    public byte[] finish() {
        deflateBatch();
        deflater.finish();
        while (!deflater.finished()) {
            compressed.bytes(block, 0, deflater.deflate(block));
        }
        return take();
    }

    @Override
    public void close() {
        deflater.end();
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
