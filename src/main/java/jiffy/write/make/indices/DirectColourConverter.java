package jiffy.write.make.indices;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import jiffy.read.form.FlicForm;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import jiffy.write.make.input.PictureSequence;

/** Pixels for a FLIC without a palette: 1, 15, 16 or 24 bits each. */
public final class DirectColourConverter implements FrameConverter {
    private final PixelFormat format;
    private final boolean blackIsTransparent;

    /** The colour that the game leaves out. */
    private final OptionalInt key;

    private final int width;
    private final boolean dither;
    private final Set<String> notes;

    public DirectColourConverter(FlicForm form, int width, boolean dither, OptionalInt key, Set<String> notes) {
        this.format = form.format();
        this.blackIsTransparent = form.profile().colours().blackIsClear();
        this.key = blackIsTransparent ? OptionalInt.of(0) : key;
        this.width = width;
        this.dither = dither;
        this.notes = notes;
    }

    public static boolean fitsFifteenBits(PictureSequence.Pictures pictures) throws IOException {
        AtomicBoolean fits = new AtomicBoolean(true);
        pictures.forEach((position, picture) -> fits.set(fits.get()
                && Arrays.stream(picture.colours())
                        .allMatch(colour -> isExact(Palettes.overBlack(colour), PixelFormat.RGB555))));
        return fits.get();
    }

    @Override
    public int[] palette() {
        return new int[0];
    }

    @Override
    public byte[] pixelsOf(int position, SourcePicture picture) {
        int[] colours = picture.colours();
        boolean hasAlpha = Arrays.stream(colours).anyMatch(colour -> colour >>> 24 < 0xFF);
        int rowBytes = format.rowBytes(width);
        byte[] pixels = new byte[rowBytes * (colours.length / width)];
        boolean rounded = false;
        for (int i = 0; i < colours.length; i++) {
            int x = i % width;
            int y = i / width;
            int colour = Palettes.overBlack(colours[i]);
            boolean exact = isExact(colour, format);
            rounded |= !exact;
            int value = narrow(
                    exact || !dither
                            ? colour
                            : OrderedDither.shift(colour, x, y, format == PixelFormat.MONO ? 0xFF : 8),
                    format);
            if (key.isPresent() && format != PixelFormat.MONO) {
                value = keyed(value, colours[i], hasAlpha);
            }
            if (format == PixelFormat.MONO) {
                pixels[y * rowBytes + x / 8] |= (byte) (value << (7 - x % 8));
            } else {
                for (int part = 0; part < format.unitBytes(); part++) {
                    pixels[i * format.unitBytes() + part] = (byte) (value >> (8 * part));
                }
            }
        }
        if (rounded) {
            notes.add("Colours were rounded to " + format.description() + ".");
        }
        if (hasAlpha) {
            notes.add(
                    blackIsTransparent
                            ? "Transparent pixels became black, which the game leaves out, and black ones the darkest blue."
                            : key.isPresent() ? "Transparent pixels became the key colour." : OPAQUE_NOTE);
        }
        return pixels;
    }

    /** What is to be clear gets the key's value. What would get it and should be seen has its blue changed by one step. */
    private int keyed(int value, int colour, boolean hasAlpha) {
        int keyValue = narrow(key.getAsInt(), format);
        boolean isKey = colour == (key.getAsInt() | Framebuffer.OPAQUE);
        boolean clear = colour >>> 24 < 0x80 || (isKey && !(blackIsTransparent && hasAlpha));
        return clear ? keyValue : value == keyValue ? value ^ 1 : value;
    }

    private static int narrow(int colour, PixelFormat format) {
        int red = colour >> 16 & 0xFF;
        int green = colour >> 8 & 0xFF;
        int blue = colour & 0xFF;
        return switch (format) {
            case MONO -> 2 * red + 5 * green + blue >= 8 * 128 ? 1 : 0;
            case RGB555 -> red >> 3 << 10 | green >> 3 << 5 | blue >> 3;
            case RGB565 -> red >> 3 << 11 | green >> 2 << 5 | blue >> 3;
            default -> colour & 0xFFFFFF;
        };
    }

    /**
     * Whether a colour survives the format unchanged, given that a reader fills each channel's low bits by repeating
     * its high ones.
     */
    private static boolean isExact(int colour, PixelFormat format) {
        return switch (format) {
            case MONO -> colour == Framebuffer.OPAQUE || colour == -1;
            case RGB555 -> (colour & 0x070707) == (colour >> 5 & 0x070707);
            case RGB565 -> (colour & 0x070307) == ((colour >> 5 & 0x070007) | (colour >> 6 & 0x0300));
            default -> true;
        };
    }
}
