package jiffy.write.make.indices;

import jiffy.vga.Palettes;

/** Bayer's 8x8 pattern. It depends only on a pixel's place, so what stands still does not shimmer. */
final class OrderedDither {
    private OrderedDither() {}

    /** A colour made lighter or darker by up to half of {@code range}. */
    static int shift(int colour, int x, int y, int range) {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++) {
            rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
        }
        int change = Math.floorDiv((2 * rank - 63) * range + 64, 128);
        return Palettes.rgb(
                clamp((colour >> 16 & 0xFF) + change),
                clamp((colour >> 8 & 0xFF) + change),
                clamp((colour & 0xFF) + change));
    }

    private static int clamp(int value) {
        return Math.max(0, Math.min(value, 0xFF));
    }
}
