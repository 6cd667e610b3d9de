package jiffy.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Draws the demo animations. A test checks that the files in {@code assets/demos} are what this code draws. */
public final class Demos {
    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private Demos() {}

    static Map<String, byte[]> files() {
        return Map.of(
                "moonrise.fli", Moonrise.draw().fli().speed(4).build(),
                "torus.flc", Torus.draw().flc().speed(40).build(),
                "hopper.flc", Hopper.draw().flc().speed(45).build());
    }

    /** Writes them into the folder that is given. */
    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, byte[]> file : files().entrySet()) {
            Files.write(Path.of(arguments[0], file.getKey()), file.getValue());
        }
    }

    /** One of so many levels for a value from 0 to 1, with ordered dithering between them. */
    static int level(double value, int levels, int x, int y) {
        int level = (int) Math.floor(value * (levels - 1) + (BAYER[(y & 3) * 4 + (x & 3)] + 0.5) / 16);
        return Math.max(0, Math.min(level, levels - 1));
    }

    /** The colour part of the way, from 0 to 1, through some others. */
    static int blend(double part, int... stops) {
        double place = Math.max(0, Math.min(part, 1)) * (stops.length - 1);
        int from = Math.min((int) place, stops.length - 2);
        int colour = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = stops[from] >> shift & 255;
            colour |= (int) Math.round(start + ((stops[from + 1] >> shift & 255) - start) * (place - from)) << shift;
        }
        return colour;
    }

    static void ramp(int[] palette, int first, int count, int... stops) {
        for (int i = 0; i < count; i++) {
            palette[first + i] = blend(i / (count - 1.0), stops);
        }
    }

    /** Strict, as all the arithmetic here, so that every machine draws the same bytes. */
    static double sin(double radians) {
        return StrictMath.sin(radians);
    }

    static double cos(double radians) {
        return StrictMath.cos(radians);
    }
}
