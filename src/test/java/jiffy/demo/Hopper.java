package jiffy.demo;

import static jiffy.demo.Demos.level;
import static jiffy.demo.Demos.ramp;
import static jiffy.demo.Demos.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.fixture.TestAnimation;

/**
 * A jelly that waits, blinks, crouches and hops. Its long holds and quick leaps are single frames with their own
 * delays.
 */
final class Hopper {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 120;
    private static final int GROUND = 96;
    private static final int SKY = 0;
    private static final int HILLS = 8;
    private static final int GRASS = 12;
    private static final int JELLY = 16;
    private static final int INK = 22;
    private static final int WHITE = 23;
    private static final int SUN = 24;
    private static final int SOIL = 25;

    private final List<TestAnimation.Frame> frames = new ArrayList<>();
    private final int[] palette = new int[256];

    private Hopper() {
        Arrays.fill(palette, 0xFF000000);
        ramp(palette, SKY, 8, 0x4A8FE0, 0x8CCBF0, 0xFFE9C4);
        ramp(palette, HILLS, 4, 0x9CC8D0, 0x4F9E84);
        ramp(palette, GRASS, 4, 0x2A6E3C, 0x8FD14F);
        ramp(palette, JELLY, 6, 0x8A1E56, 0xF0506E, 0xFFB4A4);
        ramp(palette, INK, 2, 0x2A1236, 0xFFFFFF);
        ramp(palette, SUN, 2, 0xFFF3A8, 0x6B4636);
    }

    static TestAnimation draw() {
        Hopper hopper = new Hopper();
        hopper.hop(40, 120);
        hopper.hop(120, 40);
        return new TestAnimation(WIDTH, HEIGHT, hopper.frames);
    }

    private void hop(int from, int to) {
        int facing = Integer.signum(to - from);
        pose(from, 0, 1, facing, false, 700);
        pose(from, 0, 1, facing, true, 90);
        pose(from, 0, 1, facing, false, 350);
        pose(from, 0, 0.85, facing, false, 60);
        pose(from, 0, 0.68, facing, true, 260);
        for (int step = 1; step < 14; step++) {
            double part = step / 14.0;
            pose(from + (to - from) * part, 200 * part * (1 - part), 1 + 0.55 * Math.abs(part - 0.5), facing, false, 0);
        }
        pose(to, 0, 0.6, facing, true, 110);
        pose(to, 0, 1.14, facing, false, 70);
        pose(to, 0, 0.92, facing, false, 70);
        pose(to, 0, 1, facing, false, 400);
    }

    private void pose(double centre, double lift, double stretch, int facing, boolean blinking, int millis) {
        byte[] pixels = new byte[WIDTH * HEIGHT];
        double wide = 15 / stretch;
        double tall = 13 * stretch;
        double middle = GROUND + 3 - lift - tall * 0.86;
        for (int i = 0; i < pixels.length; i++) {
            int x = i % WIDTH;
            int y = i / WIDTH;
            double across = (x - centre) / wide;
            double down = (y - middle) / tall;
            double out = StrictMath.hypot(across, down > 0 ? StrictMath.pow(down, 1.5) * 1.25 : down);
            boolean shadow = StrictMath.hypot((x - centre) / (wide + 2 - lift / 7), (y - GROUND - 3) / 2.6) < 1;
            int behind = shadow ? GRASS : scenery(x, y);
            pixels[i] = (byte) (out > 1 ? behind : out > 0.91 ? INK : jelly(across, down, facing, blinking, x, y));
        }
        frames.add(new TestAnimation.Frame(pixels, palette, millis));
    }

    private static int jelly(double across, double down, int facing, boolean blinking, int x, int y) {
        double face = across - 0.2 * facing;
        double fromEye = Math.abs(face) - 0.3;
        if (StrictMath.hypot(fromEye / (blinking ? 0.16 : 0.11), (down + 0.05) / (blinking ? 0.08 : 0.2)) < 1
                || (Math.abs(face) < 0.14 && Math.abs(down - 0.36 + 4 * face * face) < 0.05)) {
            return INK;
        }
        double fromLight = StrictMath.hypot(across + 0.38, down + 0.52);
        return fromLight < 0.14 ? WHITE : JELLY + level(1.02 - 0.62 * fromLight, 6, x, y);
    }

    private static int scenery(int x, int y) {
        if (y >= GROUND) {
            return y > GROUND + 14 + 2 * sin(x * 0.7) ? SOIL : GRASS + level(1.1 - (y - GROUND) / 14.0, 4, x, y);
        }
        if (y > 82 + 7 * sin(x * 0.06 + 2)) {
            return HILLS + 3;
        }
        if (y > 68 + 9 * sin(x * 0.04 - 0.5) + 2 * sin(x * 0.15)) {
            return HILLS + level((y - 60) / 45.0, 4, x, y);
        }
        if (isCloud(x - 32, y - 28) || isCloud(x - 112, y - 44)) {
            return WHITE;
        }
        return StrictMath.hypot(x - 132, y - 20) < 10.5 ? SUN : SKY + level(y / 78.0, 8, x, y);
    }

    private static boolean isCloud(int x, int y) {
        return y < 0 && (StrictMath.hypot(x, y + 2) < 8.5 || StrictMath.hypot(Math.abs(x + 1) - 11, y) < 6.5);
    }
}
