package jiffy.read.format.flic;

import jiffy.io.bytes.LittleEndian;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.read.document.ProblemLog;

/**
 * A FLIC's header. A FLI defines nothing after its speed, so those fields are 0 for one, whatever the file holds.
 *
 * @param start where the header is in the file
 * @param end where the chunks begin
 * @param frames without the ring frame; 0 where the writer never came back to fill it in
 * @param speed {@link Delay#NONE} where the file states none
 * @param secondFrame {@code oframe2}, as an offset in the file; 0 where there is none
 */
public record FlicHeader(
        int start,
        int end,
        int magic,
        int frames,
        int width,
        int height,
        int depth,
        Delay speed,
        long statedSize,
        Authorship authorship,
        PixelShape aspect,
        long secondFrame) {

    public static final int BYTES = 128;
    public static final int FLI = 0xAF11;
    public static final int FLC = 0xAF12;
    public static final int EGI_PACKED = 0xAF30;
    public static final int EGI_SHIFTED = 0xAF31;
    public static final int DTA_555 = 0xAF43;
    public static final int DTA = 0xAF44;

    public static boolean isMagic(int magic) {
        return switch (magic) {
            case FLI, FLC, EGI_PACKED, EGI_SHIFTED, DTA_555, DTA -> true;
            default -> false;
        };
    }

    /** A header for a file that has only these fields, and whose chunks begin at {@code end}. */
    public static FlicHeader minimal(int end, int frames, int width, int height, int depth) {
        return new FlicHeader(
                0, end, FLC, frames, width, height, depth, Delay.NONE, 0, Authorship.UNSTATED, PixelShape.SQUARE, 0);
    }

    /** Parses the usual 128 bytes. */
    public static FlicHeader parse(byte[] head, int start) {
        int magic = LittleEndian.u16(head, start + 4);
        boolean fli = magic == FLI;
        long secondFrame = fli ? 0 : LittleEndian.u32(head, start + 84);
        return new FlicHeader(
                start,
                start + BYTES,
                magic,
                LittleEndian.u16(head, start + 6),
                LittleEndian.u16(head, start + 8),
                LittleEndian.u16(head, start + 10),
                LittleEndian.u16(head, start + 12),
                fli
                        ? Delay.ofJiffies(LittleEndian.u16(head, start + 16))
                        : Delay.ofMillis(LittleEndian.u32(head, start + 16)),
                LittleEndian.u32(head, start),
                fli ? Authorship.UNSTATED : Authorship.parse(head, start + 22),
                fli
                        ? PixelShape.SQUARE
                        : new PixelShape(LittleEndian.u16(head, start + 38), LittleEndian.u16(head, start + 40)),
                secondFrame == 0 ? 0 : start + secondFrame);
    }

    /** The pixel shape, for a picture of the size that was settled on. */
    PixelShape pixelShape(int settledWidth, int settledHeight, ProblemLog problems) {
        if (magic == FLI) {
            return settledWidth == 320 && settledHeight == 200 ? PixelShape.MODE_13H : PixelShape.SQUARE;
        }
        if (aspect.across() == 0 || aspect.down() == 0 || aspect.across() == aspect.down()) {
            return PixelShape.SQUARE;
        }
        if (Math.max(aspect.horizontalStretch(), aspect.verticalStretch()) > 4) {
            problems.note("The header's pixel shape, " + aspect + ", is not believable; pixels are shown square.");
            return PixelShape.SQUARE;
        }
        return aspect;
    }
}
