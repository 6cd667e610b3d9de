package jiffy.demo;

import static jiffy.demo.Demos.cos;
import static jiffy.demo.Demos.level;
import static jiffy.demo.Demos.ramp;
import static jiffy.demo.Demos.sin;

import java.util.Arrays;
import java.util.stream.IntStream;
import jiffy.fixture.TestAnimation;

/** Two linked rings, turning as a 3D Studio test render would. */
final class Torus {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;
    private static final int FRAMES = 50;
    private static final int SHADES = 64;

    /** The surface is plotted as points, which leave holes unless they fall within 0.7 pixels of each other. */
    private static final int STEPS_AROUND = 1024;

    private static final int STEPS_THROUGH = 256;

    private final byte[] pixels = new byte[WIDTH * HEIGHT];
    private final double[] nearness = new double[pixels.length];
    private final double sinTurn;
    private final double cosTurn;

    private Torus(int frame) {
        double turn = 2 * Math.PI * frame / FRAMES + 0.6;
        sinTurn = sin(turn);
        cosTurn = cos(turn);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) (i / WIDTH * SHADES / HEIGHT);
        }
        for (int around = 0; around < STEPS_AROUND; around++) {
            double sinAround = sin(2 * Math.PI * around / STEPS_AROUND);
            double cosAround = cos(2 * Math.PI * around / STEPS_AROUND);
            for (int through = 0; through < STEPS_THROUGH; through++) {
                double out = cos(2 * Math.PI * through / STEPS_THROUGH);
                double up = sin(2 * Math.PI * through / STEPS_THROUGH);
                double radius = 1 + 0.33 * out;
                plot(
                        SHADES,
                        turned(radius * cosAround - 0.52, radius * sinAround, 0.33 * up),
                        turned(out * cosAround, out * sinAround, up));
                plot(
                        2 * SHADES,
                        turned(radius * cosAround + 0.52, 0.33 * up, radius * sinAround),
                        turned(out * cosAround, up, out * sinAround));
            }
        }
    }

    static TestAnimation draw() {
        int[] palette = new int[256];
        Arrays.fill(palette, 0xFF000000);
        ramp(palette, 0, SHADES, 0x080818, 0x1C1440, 0x47205C);
        ramp(palette, SHADES, SHADES, 0x1E0808, 0x8A3410, 0xF09A28, 0xFFE08A, 0xFFFFFF);
        ramp(palette, 2 * SHADES, SHADES, 0x04101E, 0x0C4A78, 0x22A8D0, 0x9AEAF8, 0xFFFFFF);
        return new TestAnimation(
                WIDTH,
                HEIGHT,
                IntStream.range(0, FRAMES)
                        .mapToObj(frame -> new TestAnimation.Frame(new Torus(frame).pixels, palette, 0))
                        .toList());
    }

    /** Rolls about the rings' common axis, which leans across the picture and toward the eye. */
    private double[] turned(double x, double y, double z) {
        double rolledY = y * cosTurn - z * sinTurn;
        double rolledZ = y * sinTurn + z * cosTurn;
        double swungX = x * 0.94 + rolledZ * 0.34;
        return new double[] {swungX * 0.92 - rolledY * 0.39, swungX * 0.39 + rolledY * 0.92, rolledZ * 0.94 - x * 0.34};
    }

    private void plot(int ramp, double[] point, double[] normal) {
        double near = 1 / (7 - point[2]);
        int x = (int) (WIDTH / 2.0 + 430 * near * point[0]);
        int y = (int) (HEIGHT / 2.0 - 430 * near * point[1]);
        if (near > nearness[y * WIDTH + x]) {
            nearness[y * WIDTH + x] = near;
            double diffuse = Math.max(0, -0.45 * normal[0] + 0.62 * normal[1] + 0.64 * normal[2]);
            double shine = StrictMath.pow(Math.max(0, -0.25 * normal[0] + 0.34 * normal[1] + 0.906 * normal[2]), 40);
            double bounce = 0.16 * Math.max(0, 0.5 * normal[0] - 0.8 * normal[1]);
            pixels[y * WIDTH + x] = (byte) (ramp + level(0.06 + 0.56 * diffuse + 0.42 * shine + bounce, SHADES, 0, 1));
        }
    }
}
