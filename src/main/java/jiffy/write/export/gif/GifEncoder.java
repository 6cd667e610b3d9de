package jiffy.write.export.gif;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.model.Delay;
import jiffy.write.colour.ColourTable;
import jiffy.write.export.frames.ColourUsage;
import jiffy.write.export.frames.FrameSequence;
import jiffy.write.export.frames.OrderedTasks;
import jiffy.write.export.frames.PackedFrame;
import jiffy.write.export.frames.PixelRect;
import jiffy.write.flic.DelayRounder;
import org.jspecify.annotations.Nullable;

/**
 * Animated GIF. Each frame stores only the area that changed. ImageIO's writer is not used, because it repeats a whole
 * colour table in every frame.
 *
 * <p>A pixel can turn transparent only by clearing the frame before it, so each frame is held until the next is seen.
 */
final class GifEncoder {
    private static final int MAX_DELAY = 0xFFFF;
    private static final int KEEP = 1;
    private static final int CLEAR = 2;

    private final GifPixels pixels;
    private final OrderedTasks<LittleEndianBuffer> tasks;
    private final DelayRounder rounding = new DelayRounder(100);

    /** What a viewer shows before the pending frame is drawn, in the source's colours. */
    private @Nullable PackedFrame canvas;

    private @Nullable PackedFrame pending;

    private GifEncoder(GifPixels pixels, OrderedTasks<LittleEndianBuffer> tasks) {
        this.pixels = pixels;
        this.tasks = tasks;
    }

    static void write(FrameSequence source, GifPixels pixels, OutputStream out) throws IOException {
        header(source, pixels.global).writeTo(out);
        try (OrderedTasks<LittleEndianBuffer> tasks = new OrderedTasks<>(
                (long) source.width() * source.height() * pixels.bytesPerPixel(), frame -> frame.writeTo(out))) {
            GifEncoder writer = new GifEncoder(pixels, tasks);
            source.forEach(ColourUsage.PROGRESS_SHARE, 1, (position, frame) -> {
                PackedFrame next = pixels.pack(frame, source.width());
                if (position > 0) {
                    writer.writePending(source.delay(position - 1), next);
                }
                writer.pending = next;
            });
            // Clearing the last frame keeps it from showing through the first in viewers that loop without clearing.
            PackedFrame last = requireNonNull(writer.pending);
            writer.writePending(
                    source.delay(source.count() - 1), source.loops() ? writer.cleared(last, last.whole()) : last);
            tasks.finish();
        }
        out.write(';');
    }

    private static LittleEndianBuffer header(FrameSequence source, ColourTable global) {
        LittleEndianBuffer header =
                new LittleEndianBuffer().ascii("GIF89a").u16(source.width()).u16(source.height());
        header.u8(0xF0 | (GifImage.bitsFor(global.size()) - 1))
                .u8(Math.max(0, global.indexOf(0)))
                .u8(0);
        GifImage.writeTable(global, header);
        if (source.count() > 1 && source.loops()) {
            header.u8('!').u8(0xFF).u8(11).ascii("NETSCAPE2.0");
            header.u8(3).u8(1).u16(0).u8(0); // Loop for ever.
        }
        return header;
    }

    private void writePending(Delay delay, PackedFrame next) throws IOException {
        PackedFrame frame = requireNonNull(pending);
        long ticks = rounding.next(delay);
        for (; ticks > MAX_DELAY; ticks -= MAX_DELAY) {
            writeFrame(frame, MAX_DELAY, PixelRect.EMPTY);
        }
        writeFrame(frame, (int) ticks, pixels.transparent ? areaTurningTransparent(frame, next) : PixelRect.EMPTY);
    }

    /** Where a frame is opaque and the next is not. A pixel's first byte tells, being its index or its alpha. */
    private PixelRect areaTurningTransparent(PackedFrame frame, PackedFrame next) {
        byte[] surviving = frame.bytes().clone();
        byte clear = pixels.clear();
        for (int at = 0; at < surviving.length; at += frame.unit()) {
            surviving[at] = next.bytes()[at] == clear ? clear : surviving[at];
        }
        return new PackedFrame(surviving, frame.width(), frame.unit()).changesFrom(frame);
    }

    private PackedFrame cleared(PackedFrame frame, PixelRect area) {
        byte[] bytes = frame.bytes().clone();
        for (int y = area.top(); y < area.bottom(); y++) {
            Arrays.fill(
                    bytes,
                    (y * frame.width() + area.left()) * frame.unit(),
                    (y * frame.width() + area.right()) * frame.unit(),
                    pixels.clear());
        }
        return new PackedFrame(bytes, frame.width(), frame.unit());
    }

    private void writeFrame(PackedFrame frame, int ticks, PixelRect toClear) throws IOException {
        PackedFrame before = canvas;
        PixelRect area = before == null
                ? frame.whole()
                : frame.changesFrom(before).with(toClear).orOnePixel();
        tasks.submit(() -> {
            GifImage image = pixels.encode(frame, before, area);
            int flags = (toClear.isEmpty() ? KEEP : CLEAR) << 2 | (image.transparentIndex() >= 0 ? 1 : 0);
            LittleEndianBuffer out = new LittleEndianBuffer();
            out.u8('!').u8(0xF9).u8(4).u8(flags).u16(ticks); // The graphic control extension.
            out.u8(Math.max(0, image.transparentIndex())).u8(0);
            out.u8(',').u16(area.left()).u16(area.top()); // The image descriptor.
            return out.u16(area.width()).u16(area.height()).bytes(image.bytes());
        });
        canvas = toClear.isEmpty() ? frame : cleared(frame, area);
    }
}
