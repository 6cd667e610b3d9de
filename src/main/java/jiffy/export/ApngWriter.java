package jiffy.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import jiffy.model.Delay;
import jiffy.palette.ColourTable;

/** Animated PNG: lossless, with exact delays. Each frame stores only the area that changed. */
final class ApngWriter {
    /** Browsers slow any frame that is no longer than this. */
    static final int SLOWED_MICROS = 10_000;

    private static final int MAX_TERM = 0xFFFF;

    private final PngStream png;
    private final PngPixels pixels;
    private final boolean holesAllowed;
    private final int width;
    private final int[] canvas;
    private int sequence;

    private ApngWriter(PngStream png, PngPixels pixels, boolean holesAllowed, FrameSequence source) {
        this.png = png;
        this.pixels = pixels;
        this.holesAllowed = holesAllowed;
        width = source.width();
        canvas = new int[width * source.height()];
    }

    static void write(FrameSequence source, OutputStream out, Set<String> notes) throws IOException {
        if (source.hasDelayUpTo(SLOWED_MICROS)) {
            notes.add("Some delays are 10 ms or less, which browsers slow to 100 ms; a lower frame rate avoids that.");
        }
        ColourUsage usage = ColourUsage.of(source);
        // A spare palette entry can be transparent and mean "unchanged", unless frames need transparency for
        // themselves.
        boolean holesAllowed =
                source.count() > 1 && !usage.hasAlpha() && usage.distinct().add(0) != ColourTable.ABSENT;
        PngPixels pixels = PngPixels.smallest(usage);
        int frames = IntStream.range(0, source.count())
                .map(position -> parts(source.delay(position)).size())
                .sum();
        try (PngStream png = new PngStream(out, source.width(), source.height(), pixels, source.geometry())) {
            png.chunk(
                    "acTL",
                    ByteBuffer.allocate(8)
                            .putInt(frames)
                            .putInt(source.loops() ? 0 : 1)
                            .array());
            ApngWriter writer = new ApngWriter(png, pixels, holesAllowed, source);
            source.forEach(ColourUsage.SHARE, 1, (position, frame) -> {
                for (Delay part : parts(source.delay(position))) {
                    writer.writeFrame(frame.argb(), part);
                }
            });
            png.end();
        }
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

    private void writeFrame(int[] argb, Delay delay) throws IOException {
        boolean first = sequence == 0;
        PixelRect area = first
                ? new PixelRect(0, 0, width, argb.length / width)
                : PixelRect.ofChanges(canvas, argb, width).orOnePixel();
        byte[] solid = compress(area.cut(argb, width), area.width());
        byte[] holed = holesAllowed && !first ? compress(area.cutChanges(canvas, argb, width), area.width()) : solid;
        boolean blended = holed.length < solid.length;
        byte[] data = blended ? holed : solid;
        ByteBuffer control = ByteBuffer.allocate(26).putInt(sequence++);
        control.putInt(area.width()).putInt(area.height()).putInt(area.left()).putInt(area.top());
        control.putShort((short) delay.numerator()).putShort((short) delay.denominator());
        png.chunk("fcTL", control.put((byte) 0).put((byte) (blended ? 1 : 0)).array());
        if (first) {
            png.chunk("IDAT", data);
        } else {
            png.chunk(
                    "fdAT",
                    ByteBuffer.allocate(4 + data.length)
                            .putInt(sequence++)
                            .put(data)
                            .array());
        }
        System.arraycopy(argb, 0, canvas, 0, argb.length);
    }

    private byte[] compress(int[] argb, int areaWidth) throws IOException {
        PngStream.Rows rows = png.beginRows(areaWidth);
        byte[] row = new byte[areaWidth * pixels.bytesPerPixel()];
        for (int from = 0; from < argb.length; from += areaWidth) {
            pixels.pack(argb, from, areaWidth, row, 0);
            rows.add(row, 0);
        }
        return rows.finish();
    }
}
