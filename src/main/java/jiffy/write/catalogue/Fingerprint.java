package jiffy.write.catalogue;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import jiffy.io.source.Checksums;
import jiffy.play.render.Scanlines;
import jiffy.read.document.Geometry;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * A digest of an animation's pictures in order. It is of their colours, so neither indices, depth, coding nor delays count.
 * Rows that have not changed are not read again.
 */
final class Fingerprint implements Consumer<Framebuffer> {
    private final MessageDigest digest = Checksums.sha256();
    private final Framebuffer last;
    private final long[] weights;
    private final ByteBuffer rows;
    private final int[] colours;
    private final long[] scrambled = new long[Palettes.SIZE];
    private boolean first = true;

    Fingerprint(Geometry geometry) {
        last = geometry.newFramebuffer();
        weights = new SplittableRandom(geometry.width())
                .longs(geometry.width())
                .map(weight -> weight | 1)
                .toArray();
        rows = ByteBuffer.allocate(Long.BYTES * geometry.height());
        colours = new int[geometry.width()];
        digest.update(
                ByteBuffer.allocate(Integer.BYTES).putInt(geometry.height()).array());
    }

    @Override
    public void accept(Framebuffer picture) {
        boolean all = first || !Arrays.equals(picture.palette(), last.palette());
        if (all) {
            Arrays.setAll(scrambled, index -> scramble(picture.palette()[index]));
        }
        for (int y = 0; y < picture.height(); y++) {
            if (all || !picture.sameRow(last, y)) {
                rows.putLong(
                        Long.BYTES * y,
                        picture.isIndexed() && picture.mask() == null
                                ? sumOfIndices(picture, y)
                                : sumOfColours(picture, y));
            }
        }
        digest.update(rows.array());
        last.copyFrom(picture);
        first = false;
    }

    private long sumOfIndices(Framebuffer picture, int y) {
        byte[] indices = picture.pixels().bytes();
        int row = y * picture.pixels().rowBytes();
        long sum = 0;
        for (int x = 0; x < weights.length; x++) {
            sum += weights[x] * scrambled[indices[row + x] & 0xFF];
        }
        return sum;
    }

    private long sumOfColours(Framebuffer picture, int y) {
        Scanlines.read(picture, y, picture.palette(), colours, 0);
        Scanlines.applyMask(picture, y, colours, 0);
        long sum = 0;
        for (int x = 0; x < weights.length; x++) {
            sum += weights[x] * scramble(colours[x]);
        }
        return sum;
    }

    /** Spreads every bit of a colour over 64, so that differences do not cancel in a sum. */
    private static long scramble(int colour) {
        long spread = colour * 0x9E3779B97F4A7C15L;
        return spread ^ spread >>> 29;
    }

    String finish() {
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }
}
