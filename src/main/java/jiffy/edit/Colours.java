package jiffy.edit;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import jiffy.vga.Palettes;

/** Arithmetic on opaque colours. */
public final class Colours {
    private Colours() {}

    /** A colour as hue, saturation and lightness, each from 0 to 1. */
    private record Hsl(double hue, double saturation, double lightness) {
        static Hsl of(int colour) {
            double red = (colour >> 16 & 0xFF) / 255.0;
            double green = (colour >> 8 & 0xFF) / 255.0;
            double blue = (colour & 0xFF) / 255.0;
            double max = Math.max(red, Math.max(green, blue));
            double min = Math.min(red, Math.min(green, blue));
            double range = max - min;
            if (range == 0) {
                return new Hsl(0, 0, max);
            }
            double sixths = max == red
                    ? (green - blue) / range
                    : max == green ? (blue - red) / range + 2 : (red - green) / range + 4;
            return new Hsl(sixths / 6, range / (1 - Math.abs(max + min - 1)), (max + min) / 2);
        }

        int colour() {
            double reach = saturation * Math.min(lightness, 1 - lightness);
            return ofChannels(shift -> {
                double place = 12 * (hue - Math.floor(hue)) + (shift == 16 ? 0 : shift == 8 ? 8 : 4);
                double twelfths = place % 12;
                return 255 * (lightness - reach * Math.max(-1, Math.min(1, Math.min(twelfths - 3, 9 - twelfths))));
            });
        }
    }

    /** A colour in another's hue and saturation. It keeps its lightness, and so a ramp keeps its shading. */
    public static int tinted(int colour, int tint) {
        Hsl wanted = Hsl.of(tint);
        return new Hsl(wanted.hue, wanted.saturation, Hsl.of(colour).lightness).colour();
    }

    /** Turns the hue by a part of the circle, and moves saturation and lightness by a share from -1 to 1 of the way to their ends. */
    public static int adjusted(int colour, double hue, double saturation, double lightness) {
        Hsl old = Hsl.of(colour);
        // A grey has no hue that could be strengthened.
        return new Hsl(
                        old.hue + hue,
                        old.saturation == 0 ? 0 : moved(old.saturation, saturation),
                        moved(old.lightness, lightness))
                .colour();
    }

    private static double moved(double value, double share) {
        return value + share * (share < 0 ? value : 1 - value);
    }

    /** The mean of red, green and blue, from 0 to 1. */
    static double brightness(int colour) {
        return ((colour >> 16 & 0xFF) + (colour >> 8 & 0xFF) + (colour & 0xFF)) / (3 * 255.0);
    }

    /** So great a share of one colour, and the rest of another. */
    static int mix(int colour, int other, double share) {
        return ofChannels(shift -> share * (colour >> shift & 0xFF) + (1 - share) * (other >> shift & 0xFF));
    }

    /** Takes each channel's value by its shift, rounded and kept within a byte. */
    static int ofChannels(IntToDoubleFunction value) {
        IntUnaryOperator channel = shift -> (int) Math.max(0, Math.min(0xFF, Math.round(value.applyAsDouble(shift))));
        return Palettes.rgb(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
    }
}
