package jiffy.read.document;

import jiffy.model.RefusedFileException;

/** The largest things that Jiffy opens. Each is checked before anything is allocated for it. */
public final class Limits {
    public static final int MAX_SIDE = 16_384;
    public static final int MAX_PIXELS = 16_777_216;
    public static final long MAX_FILE_BYTES = 1L << 31;
    public static final int MAX_FRAMES = 1_000_000;
    public static final int MAX_SEGMENTS = 4_096;

    public static final String PICTURE_LIMIT_TEXT = "16,384 pixels a side and 16,777,216 a frame";

    private Limits() {}

    public static boolean allowsPicture(long width, long height) {
        return width > 0 && height > 0 && width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
    }

    public static void checkPicture(int width, int height) throws RefusedFileException {
        if (width == 0 || height == 0) {
            throw new RefusedFileException("The picture has no size, and none can be worked out from its data.");
        }
        if (!allowsPicture(width, height)) {
            throw new RefusedFileException(
                    "The picture is " + width + "x" + height + ", past the limit of " + PICTURE_LIMIT_TEXT + ".");
        }
    }
}
