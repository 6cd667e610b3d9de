package jiffy.write.export.png;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import jiffy.vga.Palettes;

/**
 * Writes a PNG's chunks. ImageIO's writer is not used: it cannot write APNG or take rows as they come, and it turns a
 * grey palette into grey pixels, which loses the indices.
 */
public final class PngStream {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    private final OutputStream out;

    /** Writes the signature and the chunks that describe the pixels. */
    public PngStream(OutputStream out, int width, int height, PngPixels pixels) throws IOException {
        this.out = out;
        int[] palette = pixels.palette();
        int directType = pixels.bytesPerPixel() == 4 ? 6 : 2;
        out.write(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8);
        chunk("IHDR", header.put((byte) (palette == null ? directType : 3)).array());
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

    public void chunk(String type, byte[] data) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(US_ASCII))
                .put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        out.write(chunk.putInt((int) crc.getValue()).array());
    }

    /** Writes the last chunk. */
    public void end() throws IOException {
        chunk("IEND", new byte[0]);
    }
}
