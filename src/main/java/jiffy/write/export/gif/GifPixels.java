package jiffy.write.export.gif;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import jiffy.write.colour.Quantiser;
import jiffy.write.export.frames.ColourUsage;
import jiffy.write.export.frames.ExportFrame;
import jiffy.write.export.frames.PackedFrame;
import jiffy.write.export.frames.PixelRect;
import jiffy.write.export.frames.TransparencyOptimiser;
import org.jspecify.annotations.Nullable;

/** Stores a GIF's frames as indices if the global table holds every colour, and else as colours. Thread-safe. */
final class GifPixels {
    private static final int[] IDENTITY = IntStream.range(0, Palettes.SIZE).toArray();

    final ColourTable global = new ColourTable();
    final boolean transparent;

    private final boolean indexed;
    private final AtomicBoolean reduced = new AtomicBoolean();

    GifPixels(ColourUsage usage) {
        for (int colour : usage.distinct().colours()) {
            global.add(thresholdAlpha(colour));
        }
        transparent = usage.hasAlpha();
        // Clearing an area needs a transparent entry, even if every partly transparent colour became opaque.
        indexed = !usage.overflowed() && (!transparent || global.add(0) != ColourTable.ABSENT);
    }

    private static int thresholdAlpha(int colour) {
        return colour >>> 24 < 0x80 ? 0 : colour | Framebuffer.OPAQUE;
    }

    int bytesPerPixel() {
        return indexed ? 1 : Integer.BYTES;
    }

    /** Each byte of a transparent pixel. */
    byte clear() {
        return indexed ? (byte) global.indexOf(0) : 0;
    }

    /** Whether some frame had more colours than a table holds. */
    boolean wasReduced() {
        return reduced.get();
    }

    PackedFrame pack(ExportFrame frame, int width) {
        if (indexed) {
            return new PackedFrame(frame.indicesIn(global, GifPixels::thresholdAlpha), width, 1);
        }
        int[] argb = frame.argb();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * argb.length);
        for (int colour : argb) {
            bytes.putInt(thresholdAlpha(colour));
        }
        return new PackedFrame(bytes.array(), width, Integer.BYTES);
    }

    /** Codes an area that is drawn over {@code before}, or over nothing. */
    GifImage encode(PackedFrame frame, @Nullable PackedFrame before, PixelRect area) {
        return indexed
                ? encodeIndices(frame.cut(area), before, area)
                : encodeColours(ints(frame.cut(area)), before == null ? null : ints(before.cut(area)));
    }

    private GifImage encodeIndices(byte[] full, @Nullable PackedFrame before, PixelRect area) {
        int[] colours = Arrays.copyOf(global.colours(), Palettes.SIZE);
        int clearIndex =
                transparent ? global.indexOf(0) : global.size() < Palettes.SIZE ? global.size() : unusedIndex(full);
        if (before == null || clearIndex < 0) {
            return GifImage.encode(full, colours, global, transparent);
        }
        colours[clearIndex] = 0;
        GifImage best = null;
        for (byte[] version : TransparencyOptimiser.candidates(full, before, area, clearIndex)) {
            // In a large area, a local colour table saves next to nothing.
            boolean plain =
                    full.length > TransparencyOptimiser.SMALL_AREA && clearIndex < 1 << GifImage.bitsFor(global.size());
            int transparentIndex = transparent || version != full ? clearIndex : ColourTable.ABSENT;
            GifImage image = plain
                    ? GifImage.withGlobalTable(version, IDENTITY, global, transparentIndex)
                    : GifImage.encode(version, colours, global, transparent);
            best = image.orSmaller(best);
        }
        return requireNonNull(best);
    }

    private static int unusedIndex(byte[] indices) {
        boolean[] used = Framebuffer.usedEntries(indices, indices.length);
        return IntStream.range(0, used.length)
                .filter(index -> !used[index])
                .findFirst()
                .orElse(-1);
    }

    private GifImage encodeColours(int[] full, int @Nullable [] before) {
        int[] sparse = full.clone();
        for (int i = 0; before != null && i < sparse.length; i++) {
            sparse[i] = sparse[i] == before[i] ? 0 : sparse[i];
        }
        GifImage best = encodeIfPaletteFits(sparse);
        GifImage other = Arrays.equals(full, sparse) ? null : encodeIfPaletteFits(full);
        if (best != null || other != null) {
            return best == null ? requireNonNull(other) : best.orSmaller(other);
        }
        reduced.set(true);
        Quantiser.reduce(sparse, Palettes.SIZE - 1);
        return requireNonNull(encodeIfPaletteFits(sparse));
    }

    /** Null if no table could hold the colours. */
    private @Nullable GifImage encodeIfPaletteFits(int[] pixels) {
        ColourTable own = new ColourTable();
        if (transparent) {
            own.add(0);
        }
        byte[] indices = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            int index = own.add(pixels[i]);
            if (index == ColourTable.ABSENT) {
                return null;
            }
            indices[i] = (byte) index;
        }
        return GifImage.encode(indices, own.colours(), global, transparent);
    }

    private static int[] ints(byte[] bytes) {
        int[] ints = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).asIntBuffer().get(ints);
        return ints;
    }
}
