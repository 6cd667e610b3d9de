package jiffy.read.picture;

import java.util.Arrays;

/**
 * How a camera says that its picture is to be turned or mirrored.
 *
 * @param code as in Exif and TIFF, from 1 for not at all to 8
 */
record Orientation(int code) {
    boolean swapsSides() {
        return code >= 5 && code <= 8;
    }

    /** Takes the size as stored. */
    SourcePicture apply(SourcePicture picture, int width, int height) {
        if (code < 2 || code > 8) {
            return picture;
        }
        boolean fromRight = code == 2 || code == 3 || code == 7 || code == 8;
        boolean fromBottom = code == 3 || code == 4 || code == 6 || code == 7;
        int[] places = new int[width * height];
        Arrays.setAll(places, at -> {
            int x = swapsSides() ? at / height : at % width;
            int y = swapsSides() ? at % height : at / width;
            return (fromBottom ? height - 1 - y : y) * width + (fromRight ? width - 1 - x : x);
        });
        return picture.sampledAt(places);
    }
}
