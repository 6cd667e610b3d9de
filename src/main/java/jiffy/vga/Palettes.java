package jiffy.vga;

import java.util.Arrays;

/** The palettes that files rely on without storing them, as 256 opaque {@code 0xAARRGGBB} values. */
public final class Palettes {
    public static final int SIZE = 256;

    /**
     * Mode 13h's default palette has nine colour wheels of these 24 hues. Each digit picks red, green or blue from the
     * wheel's five levels.
     */
    private static final String MODE_13H_HUES =
            "004 104 204 304 404 403 402 401 400 410 420 430 440 340 240 140 040 041 042 043 044 034 024 014";

    private static final int[][] MODE_13H_RINGS = {
        {0, 16, 31, 47, 63}, {31, 39, 47, 55, 63}, {45, 49, 54, 58, 63},
        {0, 7, 14, 21, 28}, {14, 17, 21, 24, 28}, {20, 22, 24, 26, 28},
        {0, 4, 8, 12, 16}, {8, 10, 12, 14, 16}, {11, 12, 13, 15, 16}
    };
    private static final int[] MODE_13H_GREYS = {0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63};

    /** Animator's entries 32 to 247; each digit picks one of {@link #ANIMATOR_LEVELS}. */
    private static final String ANIMATOR_HUES = """
            544 554 454 455 445 545 533 543 553 453 353 354 355 345 335 435 535 534 522 532 542 552 452 352
            252 253 254 255 245 235 225 325 425 525 524 523 511 521 531 541 551 451 351 251 151 152 153 154
            155 145 135 125 115 215 315 415 515 514 513 512 501 500 510 520 530 540 550 450 350 250 150 050
            051 052 053 054 055 045 035 025 015 005 105 205 305 405 505 504 503 502 401 400 410 420 430 440
            340 240 140 040 041 042 043 044 034 024 014 004 104 204 304 404 403 402 301 300 310 320 330 230
            130 030 031 032 033 023 013 003 103 203 303 302 201 200 210 220 120 020 021 022 012 002 102 202
            100 110 010 011 001 101 211 221 121 122 112 212 311 321 331 231 131 132 133 123 113 213 313 312
            411 421 431 441 341 241 141 142 143 144 134 124 114 214 314 414 413 412 422 432 442 342 242 243
            244 234 224 324 424 423 433 443 343 344 334 434 322 332 232 233 223 323 000 111 222 333 444 555""";

    private static final int[] ANIMATOR_LEVELS = {3, 15, 27, 39, 51, 63};
    private static final int[][] ANIMATOR_MENU_COLOURS = {
        {63, 22, 3}, {39, 7, 5}, {36, 36, 63}, {0, 0, 0}, {22, 22, 22}, {38, 38, 38}, {52, 52, 52}, {63, 0, 0}
    };

    private static final int[] MODE_13H = buildMode13h();
    private static final int[] ANIMATOR = buildAnimator();

    private Palettes() {}

    /** What the VGA BIOS loads, and so what a file shows before its first colour chunk. */
    public static int[] mode13h() {
        return MODE_13H.clone();
    }

    static void loadMode13h(int[] palette) {
        System.arraycopy(MODE_13H, 0, palette, 0, SIZE);
    }

    /** Loads the colours that Animator starts up with. */
    public static void loadAnimator(int[] palette) {
        System.arraycopy(ANIMATOR, 0, palette, 0, SIZE);
    }

    /** Loads the 6x6x6 colour cube of postage stamps. */
    public static void loadSixCube(int[] palette) {
        Arrays.fill(palette, Framebuffer.OPAQUE);
        for (int i = 0; i < 216; i++) {
            palette[i] = rgb(i / 36 * 256 / 6, i / 6 % 6 * 256 / 6, i % 6 * 256 / 6);
        }
    }

    /** Widens a 6-bit VGA colour value to 8 bits, so 63 becomes 255. Like the card, it ignores the top two bits. */
    public static int widen6(int bits) {
        int value = bits & 63;
        return value << 2 | value >> 4;
    }

    public static int rgb(int red, int green, int blue) {
        return Framebuffer.OPAQUE | (red & 0xFF) << 16 | (green & 0xFF) << 8 | (blue & 0xFF);
    }

    /** A colour as it looks over black. */
    public static int overBlack(int colour) {
        return over(colour, 0);
    }

    /** A colour as it looks over an opaque one. */
    public static int over(int colour, int behind) {
        int alpha = colour >>> 24;
        return alpha == 0xFF
                ? colour
                : rgb(
                        mix(colour >> 16, behind >> 16, alpha),
                        mix(colour >> 8, behind >> 8, alpha),
                        mix(colour, behind, alpha));
    }

    private static int mix(int front, int back, int alpha) {
        return ((front & 0xFF) * alpha + (back & 0xFF) * (0xFF - alpha)) / 0xFF;
    }

    /** The square of the distance between two colours. */
    public static int distance(int one, int other) {
        int red = (one >> 16 & 0xFF) - (other >> 16 & 0xFF);
        int green = (one >> 8 & 0xFF) - (other >> 8 & 0xFF);
        int blue = (one & 0xFF) - (other & 0xFF);
        return red * red + green * green + blue * blue;
    }

    /** The colour of three stored bytes. */
    public static int triplet(byte[] bytes, int at, boolean sixBit) {
        return sixBit ? rgb6(bytes[at], bytes[at + 1], bytes[at + 2]) : rgb(bytes[at], bytes[at + 1], bytes[at + 2]);
    }

    /** Loads as many entries as {@code bytes} holds. */
    public static void loadTriplets(byte[] bytes, boolean sixBit, int[] palette) {
        for (int entry = 0; entry < Math.min(SIZE, bytes.length / 3); entry++) {
            palette[entry] = triplet(bytes, 3 * entry, sixBit);
        }
    }

    /** Colours as packed R, G, B bytes. */
    public static byte[] triplets(int[] colours) {
        byte[] bytes = new byte[3 * colours.length];
        for (int i = 0; i < colours.length; i++) {
            bytes[3 * i] = (byte) (colours[i] >> 16);
            bytes[3 * i + 1] = (byte) (colours[i] >> 8);
            bytes[3 * i + 2] = (byte) colours[i];
        }
        return bytes;
    }

    private static int rgb6(int red, int green, int blue) {
        return rgb(widen6(red), widen6(green), widen6(blue));
    }

    private static int hue(String hues, int number, int[] levels) {
        int at = 4 * number;
        return rgb6(
                levels[hues.charAt(at) - '0'], levels[hues.charAt(at + 1) - '0'], levels[hues.charAt(at + 2) - '0']);
    }

    private static int[] buildMode13h() {
        int[] palette = new int[SIZE];
        Arrays.fill(palette, Framebuffer.OPAQUE);
        for (int i = 0; i < 16; i++) {
            int bright = (i >> 3) * 21;
            int green = i == 6 ? 21 : (i >> 1 & 1) * 42; // CGA's brown
            palette[i] = rgb6((i >> 2 & 1) * 42 + bright, green + bright, (i & 1) * 42 + bright);
            palette[16 + i] = rgb6(MODE_13H_GREYS[i], MODE_13H_GREYS[i], MODE_13H_GREYS[i]);
        }
        for (int i = 0; i < 216; i++) {
            palette[32 + i] = hue(MODE_13H_HUES, i % 24, MODE_13H_RINGS[i / 24]);
        }
        return palette;
    }

    private static int[] buildAnimator() {
        int[] palette = new int[SIZE];
        for (int i = 0; i < 32; i++) {
            int grey = 2 * i + i / 16;
            palette[i] = rgb6(grey, grey, grey);
        }
        for (int i = 0; i < 216; i++) {
            palette[32 + i] = hue(ANIMATOR_HUES, i, ANIMATOR_LEVELS);
        }
        for (int i = 0; i < ANIMATOR_MENU_COLOURS.length; i++) {
            int[] colour = ANIMATOR_MENU_COLOURS[i];
            palette[248 + i] = rgb6(colour[0], colour[1], colour[2]);
        }
        return palette;
    }

    /** An opaque colour as a VGA card shows it, with six bits for each of red, green and blue. */
    public static int inSixBits(int colour) {
        return (colour & 0xFFFCFCFC) | (colour >> 6 & 0x030303);
    }
}
