package jiffy.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Set;
import jiffy.encode.DelayRounder;
import jiffy.io.LittleEndianBuffer;
import jiffy.model.Delay;
import jiffy.palette.ColourTable;
import jiffy.palette.Quantiser;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * Animated GIF. Each frame stores only the area that changed, with unchanged pixels either repeated or transparent,
 * whichever is smaller. ImageIO's writer is not used, because it repeats a whole colour table in every frame.
 *
 * <p>A pixel can turn transparent only by clearing the frame before it, so each frame is held until the next is seen.
 */
final class GifWriter {
    private static final int MAX_DELAY = 0xFFFF;
    private static final int KEEP = 1;
    private static final int CLEAR = 2;

    private final OutputStream out;
    private final Set<String> notes;
    private final int width;
    private final PixelRect whole;
    private final ColourTable global;
    private final boolean transparent;
    private final DelayRounder rounding = new DelayRounder(100);
    private final Lzw lzw = new Lzw();

    /** What a viewer shows before the held frame is drawn, going by the source's colours. */
    private final int[] canvas;

    private final int[] held;
    private boolean first = true;

    private GifWriter(FrameSequence source, ColourUsage usage, OutputStream out, Set<String> notes) {
        this.out = out;
        this.notes = notes;
        width = source.width();
        whole = new PixelRect(0, 0, width, source.height());
        global = new ColourTable();
        Arrays.stream(usage.distinct().colours()).map(GifWriter::allOrNothing).forEach(global::add);
        transparent = usage.hasAlpha();
        canvas = new int[width * source.height()];
        held = new int[canvas.length];
    }

    static void write(FrameSequence source, OutputStream out, Set<String> notes) throws IOException {
        ColourUsage usage = ColourUsage.of(source);
        if (usage.hasPartialAlpha()) {
            notes.add("GIF has no partial transparency, so such pixels became opaque or clear; APNG keeps them.");
        }
        if (source.hasDelayUpTo(19_999)) {
            notes.add(
                    "Some delays are under 20 ms. GIF counts in 10 ms, and browsers show a frame of 10 ms or less for 100 ms; "
                            + (source.hasDelayUpTo(ApngWriter.SLOWED_MICROS)
                                    ? "a lower frame rate avoids that."
                                    : "APNG keeps these delays."));
        }
        GifWriter writer = new GifWriter(source, usage, out, notes);
        writer.writeHeader(source.count() > 1 && source.loops());
        int[] next = new int[writer.held.length];
        source.forEach(ColourUsage.SHARE, 1, (position, frame) -> {
            int[] argb = frame.argb();
            Arrays.setAll(next, i -> allOrNothing(argb[i]));
            if (position > 0) {
                writer.writeHeld(source.delay(position - 1), next);
            }
            System.arraycopy(next, 0, writer.held, 0, next.length);
        });
        // Clearing the last frame keeps it from showing through the first in viewers that loop without clearing.
        if (source.loops()) {
            Arrays.fill(next, 0);
        }
        writer.writeHeld(source.delay(source.count() - 1), next);
        out.write(';');
    }

    private static int allOrNothing(int colour) {
        return colour >>> 24 < 0x80 ? 0 : colour | Framebuffer.OPAQUE;
    }

    private void writeHeader(boolean looping) throws IOException {
        LittleEndianBuffer header =
                new LittleEndianBuffer().ascii("GIF89a").u16(width).u16(whole.height());
        header.u8(0xF0 | (GifImage.bitsFor(global.size()) - 1))
                .u8(Math.max(0, global.indexOf(0)))
                .u8(0);
        GifImage.writeTable(global, header);
        if (looping) {
            header.u8('!')
                    .u8(0xFF)
                    .u8(11)
                    .ascii("NETSCAPE2.0")
                    .u8(3)
                    .u8(1)
                    .u16(0)
                    .u8(0);
        }
        header.writeTo(out);
    }

    private void writeHeld(Delay delay, int[] next) throws IOException {
        long ticks = rounding.next(delay);

        for (; ticks > MAX_DELAY; ticks -= MAX_DELAY) {
            writeFrame(MAX_DELAY, PixelRect.EMPTY);
        }
        writeFrame((int) ticks, transparent ? vanishing(next) : PixelRect.EMPTY);
    }

    /** Where the held frame is opaque and the next is not. */
    private PixelRect vanishing(int[] next) {
        int[] surviving = new int[held.length];
        Arrays.setAll(surviving, i -> next[i] == 0 ? 0 : held[i]);
        return PixelRect.ofChanges(held, surviving, width);
    }

    private void writeFrame(int ticks, PixelRect toClear) throws IOException {
        PixelRect area = first
                ? whole
                : PixelRect.ofChanges(canvas, held, width).with(toClear).orOnePixel();
        first = false;
        GifImage image = smallestImage(area);
        int flags = (toClear.isEmpty() ? KEEP : CLEAR) << 2 | (image.transparentIndex() >= 0 ? 1 : 0);
        LittleEndianBuffer frame = new LittleEndianBuffer();
        frame.u8('!')
                .u8(0xF9)
                .u8(4)
                .u8(flags)
                .u16(ticks)
                .u8(Math.max(0, image.transparentIndex()))
                .u8(0);
        frame.u8(',').u16(area.left()).u16(area.top()).u16(area.width()).u16(area.height());
        frame.writeTo(out);
        image.bytes().writeTo(out);
        System.arraycopy(held, 0, canvas, 0, held.length);
        for (int y = area.top(); y < area.bottom() && !toClear.isEmpty(); y++) {
            Arrays.fill(canvas, y * width + area.left(), y * width + area.right(), 0);
        }
    }

    private GifImage smallestImage(PixelRect area) {
        int[] solid = area.cut(held, width);
        int[] holed = area.cutChanges(canvas, held, width);
        GifImage best = GifImage.encode(holed, global, transparent, lzw);
        GifImage other = Arrays.equals(solid, holed) ? null : GifImage.encode(solid, global, transparent, lzw);
        if (best == null
                || (other != null && other.bytes().size() < best.bytes().size())) {
            best = other;
        }
        if (best != null) {
            return best;
        }
        notes.add("Some frames have more colours than GIF holds, and were reduced to 255 each; APNG is lossless.");
        Quantiser.reduce(holed, Palettes.SIZE - 1);
        return requireNonNull(GifImage.encode(holed, global, transparent, lzw));
    }
}
