package jiffy.write.export.png;

import jiffy.write.colour.ColourTable;
import jiffy.write.export.frames.ColourUsage;
import jiffy.write.export.frames.ExportFrame;
import jiffy.write.export.frames.PackedFrame;
import org.jspecify.annotations.Nullable;

/** How a PNG stores its pixels: as the file's own indices, as indices into merged colours, or as RGB or RGBA. */
public final class PngPixels {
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
    public static PngPixels keepingIndices(ColourUsage usage) {
        int[] original = usage.originalPalette();
        return original == null ? smallest(usage) : new PngPixels(original, null, usage.hasAlpha());
    }

    public static PngPixels trueColour(ColourUsage usage) {
        return new PngPixels(null, null, usage.hasAlpha());
    }

    /** For a PNG of a single frame: its own indices and palette if it has them, and otherwise as {@link #smallest}. */
    static PngPixels of(ExportFrame frame) {
        if (frame.isPaletted()) {
            return new PngPixels(frame.colours().clone(), null, false);
        }
        ColourUsage usage = new ColourUsage();
        usage.add(frame);
        return smallest(usage);
    }

    /** A palette of just the colours that are shown, if they fit one. */
    static PngPixels smallest(ColourUsage usage) {
        return usage.overflowed()
                ? trueColour(usage)
                : new PngPixels(usage.distinct().colours(), usage.distinct(), usage.hasAlpha());
    }

    public int @Nullable [] palette() {
        return palette;
    }

    public int bytesPerPixel() {
        return bytesPerPixel;
    }

    public PackedFrame pack(ExportFrame frame, int width) {
        if (palette != null) {
            return new PackedFrame(
                    merged == null ? frame.indices().clone() : frame.indicesIn(merged, colour -> colour), width, 1);
        }
        int[] argb = frame.argb();
        byte[] bytes = new byte[argb.length * bytesPerPixel];
        for (int i = 0, at = 0; i < argb.length; i++) {
            bytes[at++] = (byte) (argb[i] >> 16);
            bytes[at++] = (byte) (argb[i] >> 8);
            bytes[at++] = (byte) argb[i];
            if (bytesPerPixel == 4) {
                bytes[at++] = (byte) (argb[i] >>> 24);
            }
        }
        return new PackedFrame(bytes, width, bytesPerPixel);
    }
}
