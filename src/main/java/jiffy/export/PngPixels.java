package jiffy.export;

import jiffy.palette.ColourTable;
import org.jspecify.annotations.Nullable;

/** How a PNG stores its pixels: as the file's own indices, as indices into merged colours, or as RGB or RGBA. */
final class PngPixels {
    private final int @Nullable [] palette;
    private final @Nullable ColourTable merged;
    private final int bytesPerPixel;

    private PngPixels(int @Nullable [] palette, @Nullable ColourTable merged, boolean alpha) {
        this.palette = palette;
        this.merged = merged;
        int channels = alpha ? 4 : 3;
        bytesPerPixel = palette == null ? channels : 1;
    }

    /** The file's own indices if one palette fits every frame; else as {@link #smallest}. */
    static PngPixels faithful(ColourUsage usage) {
        int[] original = usage.originalPalette();
        return original == null ? smallest(usage) : new PngPixels(original, null, usage.hasAlpha());
    }

    /** A palette of just the colours that are shown, if they fit one. */
    static PngPixels smallest(ColourUsage usage) {
        return usage.overflowed()
                ? new PngPixels(null, null, usage.hasAlpha())
                : new PngPixels(usage.distinct().colours(), usage.distinct(), usage.hasAlpha());
    }

    int @Nullable [] palette() {
        return palette;
    }

    int bytesPerPixel() {
        return bytesPerPixel;
    }

    /** Stores a run of a frame's pixels. */
    void pack(ExportFrame frame, int from, int count, byte[] target, int at) {
        if (palette != null && merged == null) {
            System.arraycopy(frame.indices(), from, target, at, count);
        } else {
            pack(frame.argb(), from, count, target, at);
        }
    }

    /** Stores a run of colours; not for the file's own indices, which colours do not determine. */
    void pack(int[] argb, int from, int count, byte[] target, int start) {
        for (int i = from, at = start; i < from + count; i++) {
            if (merged != null) {
                target[at++] = (byte) merged.indexOf(argb[i]);
                continue;
            }
            target[at++] = (byte) (argb[i] >> 16);
            target[at++] = (byte) (argb[i] >> 8);
            target[at++] = (byte) argb[i];
            if (bytesPerPixel == 4) {
                target[at++] = (byte) (argb[i] >>> 24);
            }
        }
    }
}
