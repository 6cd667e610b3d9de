package jiffy.write.export.png;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.model.Delay;
import jiffy.read.document.Geometry;
import jiffy.write.colour.ColourTable;
import jiffy.write.export.frames.ColourUsage;
import jiffy.write.export.frames.FrameSequence;
import jiffy.write.export.frames.OrderedTasks;
import jiffy.write.export.frames.PackedFrame;
import jiffy.write.export.frames.PixelRect;
import jiffy.write.export.frames.TransparencyOptimiser;
import org.jspecify.annotations.Nullable;

/** Animated PNG: lossless, with exact delays. Each frame stores only the area that changed. */
public final class ApngEncoder {

    private static final int MAX_TERM = 0xFFFF;

    private final PngStream png;
    private final PngPixels pixels;
    private final Geometry geometry;

    /** The transparent index that can mean "unchanged", or {@link ColourTable#ABSENT}. */
    private final int clearIndex;

    private @Nullable PackedFrame canvas;
    private int sequence;

    /** @param blended whether it is drawn over the canvas, and not in its place */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Coded(PixelRect area, Delay delay, byte[] data, boolean blended) {}

    private ApngEncoder(PngStream png, PngPixels pixels, Geometry geometry, int clearIndex) {
        this.png = png;
        this.pixels = pixels;
        this.geometry = geometry;
        this.clearIndex = clearIndex;
    }

    public static void write(FrameSequence source, OutputStream out) throws IOException {
        ColourUsage usage = ColourUsage.of(source);
        // A spare palette entry can be transparent and mean "unchanged", unless frames need transparency for
        // themselves.
        int clearIndex =
                source.count() > 1 && !usage.hasAlpha() ? usage.distinct().add(0) : ColourTable.ABSENT;
        PngPixels pixels = PngPixels.smallest(usage);
        int frames = IntStream.range(0, source.count())
                .map(position -> parts(source.delay(position)).size())
                .sum();
        PngStream png = new PngStream(out, source.width(), source.height(), pixels);
        png.chunk(
                "acTL",
                ByteBuffer.allocate(8)
                        .putInt(frames)
                        .putInt(source.loops() ? 0 : 1)
                        .array());
        ApngEncoder writer = new ApngEncoder(png, pixels, source.geometry(), clearIndex);
        try (OrderedTasks<Coded> tasks = new OrderedTasks<>(
                (long) source.width() * source.height() * pixels.bytesPerPixel(), writer::writeFrame)) {
            source.forEach(ColourUsage.PROGRESS_SHARE, 1, (position, frame) -> {
                PackedFrame packed = pixels.pack(frame, source.width());
                for (Delay part : parts(source.delay(position))) {
                    PackedFrame before = writer.canvas;
                    tasks.submit(() -> writer.code(packed, before, part));
                    writer.canvas = packed;
                }
            });
            tasks.finish();
        }
        png.end();
    }

    /** APNG states a delay as a fraction of two 16-bit numbers. A longer one is split over repeats of the frame. */
    private static List<Delay> parts(Delay delay) {
        if (delay.denominator() > MAX_TERM) {
            return parts(new Delay(Math.round(delay.seconds() * 60_000), 60_000));
        }
        if (delay.numerator() <= MAX_TERM) {
            return List.of(delay);
        }
        List<Delay> parts = new ArrayList<>();
        for (long seconds = delay.numerator() / delay.denominator(); seconds > 0; seconds -= MAX_TERM) {
            parts.add(new Delay(Math.min(seconds, MAX_TERM), 1));
        }
        if (delay.denominator() > 1) {
            parts.add(new Delay(delay.numerator() % delay.denominator(), delay.denominator()));
        }
        return parts;
    }

    private Coded code(PackedFrame frame, @Nullable PackedFrame before, Delay delay) {
        PixelRect area =
                before == null ? frame.whole() : frame.changesFrom(before).orOnePixel();
        byte[] full = frame.cut(area);
        Coded best = null;
        for (byte[] version : before == null || clearIndex == ColourTable.ABSENT
                ? List.of(full)
                : TransparencyOptimiser.candidates(full, before, area, clearIndex)) {
            byte[] data = PngRows.compress(version, area.width(), pixels, geometry);
            best = best != null && best.data().length <= data.length
                    ? best
                    : new Coded(area, delay, data, version != full);
        }
        return requireNonNull(best);
    }

    private void writeFrame(Coded frame) throws IOException {
        boolean first = sequence == 0;
        PixelRect area = frame.area();
        ByteBuffer control = ByteBuffer.allocate(26).putInt(sequence++);
        control.putInt(area.width()).putInt(area.height()).putInt(area.left()).putInt(area.top());
        control.putShort((short) frame.delay().numerator())
                .putShort((short) frame.delay().denominator());
        png.chunk(
                "fcTL",
                control.put((byte) 0).put((byte) (frame.blended() ? 1 : 0)).array());
        if (first) {
            png.chunk("IDAT", frame.data());
        } else {
            png.chunk(
                    "fdAT",
                    ByteBuffer.allocate(4 + frame.data().length)
                            .putInt(sequence++)
                            .put(frame.data())
                            .array());
        }
    }
}
