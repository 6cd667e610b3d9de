package jiffy.read.picture;

import java.io.IOException;
import jiffy.io.source.ReadWindow;

/** Unpacks one GIF frame's pixels. A code stands for a string that the pixels so far already hold. */
final class LzwDecoder {
    private static final int MAX_CODE_BITS = 12;
    private static final int CODES = 1 << MAX_CODE_BITS;

    private final ReadWindow window;
    private long at;
    private int leftInPart;
    private int bits;
    private int bitCount;

    private LzwDecoder(ReadWindow window, long at) {
        this.window = window;
        this.at = at;
    }

    /** Takes the offset of the code size. Codes after the last pixel are ignored. */
    static byte[] decode(ReadWindow window, long offset, int pixels) throws IOException {
        return new LzwDecoder(window, offset).decode(new byte[pixels]);
    }

    private byte[] decode(byte[] pixels) throws IOException {
        int rootBits = nextByte();
        if (rootBits < 1 || rootBits >= MAX_CODE_BITS) {
            throw PictureFile.corrupt("GIF");
        }
        int clear = 1 << rootBits;
        int[] starts = new int[CODES];
        int[] lengths = new int[CODES];
        int width = rootBits + 1;
        int nextCode = clear + 2;
        int lastLength = 0;
        for (int done = 0; done < pixels.length; done += lastLength) {
            int code = nextCode(width);
            if (code == clear) {
                width = rootBits + 1;
                nextCode = clear + 2;
                lastLength = 0;
                continue;
            }
            // The new string is the last one and the pixel after it. A full table stays as it is until it is cleared.
            if (lastLength > 0 && nextCode < CODES) {
                starts[nextCode] = done - lastLength;
                lengths[nextCode++] = lastLength + 1;
            }
            width += nextCode >= 1 << width && width < MAX_CODE_BITS ? 1 : 0;
            if (code == clear + 1 || code >= nextCode) {
                throw PictureFile.corrupt("GIF");
            }
            lastLength = code < clear ? 1 : Math.min(lengths[code], pixels.length - done);
            for (int i = 0; i < lastLength; i++) {
                pixels[done + i] = code < clear ? (byte) code : pixels[starts[code] + i];
            }
        }
        return pixels;
    }

    private int nextCode(int width) throws IOException {
        for (; bitCount < width; bitCount += 8, leftInPart--) {
            leftInPart = leftInPart == 0 ? nextByte() : leftInPart;
            if (leftInPart == 0) {
                throw PictureFile.corrupt("GIF");
            }
            bits |= nextByte() << bitCount;
        }
        int code = bits & ((1 << width) - 1);
        bits >>>= width;
        bitCount -= width;
        return code;
    }

    private int nextByte() throws IOException {
        if (at >= window.length()) {
            throw PictureFile.corrupt("GIF");
        }
        int place = window.load(at++, 1);
        return window.bytes()[place] & 0xFF;
    }
}
