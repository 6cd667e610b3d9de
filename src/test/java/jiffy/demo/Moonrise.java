package jiffy.demo;

import static jiffy.demo.Demos.blend;
import static jiffy.demo.Demos.level;
import static jiffy.demo.Demos.ramp;
import static jiffy.demo.Demos.sin;

import java.util.Random;
import java.util.stream.IntStream;
import jiffy.fixture.TestAnimation;

/** An aurora over a lake. No pixel ever changes: the curtains, ripples and stars all move by palette alone. */
final class Moonrise {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 200;
    private static final int SHORE = 136;
    private static final int FRAMES = 64;
    private static final int MOON_X = 236;
    private static final int MOON_Y = 76;

    private static final int SKY = 0;
    private static final int ROCK = 32;
    private static final int MOON = 48;
    private static final int STARS = 56;

    /** These three are rows of 16 phases, a row for each brightness. */
    private static final int AURORA = 64;

    private static final int WATER = 176;
    private static final int GLITTER = 240;

    private Moonrise() {}

    static TestAnimation draw() {
        byte[] pixels = new byte[WIDTH * HEIGHT];
        for (int i = 0; i < pixels.length; i++) {
            int x = i % WIDTH;
            int y = i / WIDTH;
            pixels[i] = (byte) (isPine(x, y) ? ROCK : y < SHORE ? land(x, y) : lake(x, y));
        }
        Random random = new Random(70);
        for (int star = 0; star < 170; star++) {
            int at = random.nextInt(WIDTH * 100);
            pixels[at] = (pixels[at] & 255) < 16 ? (byte) (STARS + star % 8) : pixels[at];
        }
        return new TestAnimation(
                WIDTH,
                HEIGHT,
                IntStream.range(0, FRAMES)
                        .mapToObj(frame -> new TestAnimation.Frame(pixels, palette(frame), 0))
                        .toList());
    }

    private static double ridge(int x) {
        return 90
                + 26 * Math.abs(sin(x * 0.0135 - 0.9))
                + 9 * Math.abs(sin(x * 0.052))
                + 3 * Math.abs(sin(x * 0.17 + 1));
    }

    private static int land(int x, int y) {
        if (y > 128 + 3 * sin(x * 0.03) + 1.5 * sin(x * 0.9) * sin(x * 0.37)) {
            return ROCK + 1;
        }
        if (y > ridge(x)) {
            int slanted = (int) (x + (y - ridge(x)) * 0.6 * sin(x * 0.04 + y * 0.11));
            double facing = ridge(slanted + 2) - ridge(slanted - 2) > 0 ? 1 : 0.4;
            return ROCK + 2 + level(facing * Math.max(0.08, 1 - (y - ridge(x)) / 26), 14, x, y);
        }
        double fromMoon = StrictMath.hypot(x - MOON_X, (y - MOON_Y) * 1.2);
        if (fromMoon < 21) {
            return MOON + level(0.8 + 0.3 * sin(x * 0.21 + sin(y * 0.3)) * sin(y * 0.27 + 1), 8, x, y);
        }
        int glow = level(curtain(x, y), 8, x, y);
        if (glow > 0) {
            return AURORA + 16 * (glow - 1) + ((int) (x * 0.3 + 2.5 * sin(x * 0.11) + y * 0.07 + 16) & 15);
        }
        return SKY + level(StrictMath.pow(y / 130.0, 2) * 0.8 + 0.55 * StrictMath.exp(-(fromMoon - 21) / 17), 32, x, y);
    }

    /** The aurora's brightness: sharp along its lower hem, fading upward and toward the moon. */
    private static double curtain(int x, int y) {
        double above = 64 - x * 0.16 + 11 * sin(x * 0.035 + 0.4) + 4 * sin(x * 0.09) - y;
        double rays = 19 + 5 * sin(x * 0.45) + 4 * sin(x * 0.17);
        return StrictMath.exp(above < 0 ? above / 3 : -above / rays) * Math.max(0, Math.min(1, (280 - x) / 130.0));
    }

    private static int lake(int x, int y) {
        int depth = y - SHORE;
        int phase = (int) (64 + 30 * StrictMath.log(depth + 3) + 2.5 * sin(x * 2.2 / (depth + 14) + depth * 1.7)) & 15;
        int rippled = (int) (x + (2 + depth * 0.12) * sin(depth * 1.9));
        if (Math.abs(rippled - MOON_X) < (9 + depth * 0.22) * (1 + 0.45 * sin(depth * 2.7)) && depth > 4) {
            return GLITTER + phase;
        }
        int mirrored = (int) (SHORE - depth * 1.9);
        double light = mirrored > ridge(rippled) ? 0 : 0.3 + 0.75 * curtain(rippled, mirrored);
        return WATER + 16 * level(light, 4, x, y) + phase;
    }

    private static boolean isPine(int x, int y) {
        int[][] pines = {{14, 98}, {40, 128}, {60, 156}, {306, 122}, {286, 158}};
        for (int[] pine : pines) {
            int down = y - pine[1];
            if (down >= 0 && Math.abs(x - pine[0]) <= down * 0.17 + down % 7 * Math.min(0.8, down / 30.0)) {
                return true;
            }
        }
        return y > 184 + 24 * sin(x * Math.PI / WIDTH);
    }

    private static int[] palette(int frame) {
        int[] palette = new int[256];
        double turn = 2 * Math.PI * frame / FRAMES;
        ramp(palette, SKY, 32, 0x060A24, 0x16205A, 0x3F3A86, 0x9A6AA8);
        ramp(palette, ROCK, 16, 0x02030C, 0x141B42, 0x3A4A8C, 0x8FA2DC);
        ramp(palette, MOON, 8, 0xC4B0B4, 0xFFF6DC);
        for (int phase = 0; phase < 16; phase++) {
            double offset = 2 * Math.PI * phase / 16;
            palette[STARS + phase / 2] = blend(0.55 + 0.45 * sin(2 * turn + offset), 0x141C4C, 0xF4F6FF);
            for (int row = 0; row < 7; row++) {
                double glow = (row + 1) / 7.0 * (0.76 + 0.24 * sin(turn - offset));
                palette[AURORA + 16 * row + phase] = blend(glow, 0x0A0F32, 0x34287A, 0x1B7C96, 0x2EDC9C, 0xB8FFC8);
            }
            for (int row = 0; row < 4; row++) {
                double light = row / 3.6 + 0.08 + 0.08 * sin(2 * turn - offset);
                palette[WATER + 16 * row + phase] = blend(light, 0x060A22, 0x18225C, 0x1A5C80, 0x2AA68C);
            }
            palette[GLITTER + phase] = blend(0.5 + 0.5 * sin(2 * turn - offset), 0x1C2460, 0x5C5490, 0xFFEFCC);
        }
        return palette;
    }
}
