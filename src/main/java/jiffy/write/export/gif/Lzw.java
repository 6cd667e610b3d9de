package jiffy.write.export.gif;

import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.vga.Palettes;

/** GIF's variable-width LZW, in its 255-byte blocks. Each thread keeps its dictionary's memory between images. */
final class Lzw {
    private static final int MAX_CODE_BITS = 12;
    private static final int CODES = 1 << MAX_CODE_BITS;
    private static final int BLOCK_BYTES = 255;
    private static final ThreadLocal<Lzw> PER_THREAD = ThreadLocal.withInitial(Lzw::new);

    /** The code of each string, by its last pixel and the code of the rest; 0 if it has none. Quicker than a hash. */
    private final short[] codes = new short[Palettes.SIZE * CODES];

    /** Where each code is in {@link #codes}, so that forgetting them does not take clearing it all. */
    private final int[] places = new int[CODES];

    private byte[] coded = {};
    private int length;
    private int bits;
    private int bitCount;
    private int rootBits;
    private int width;
    private int nextCode;

    private Lzw() {}

    /** @param symbols what to write for each value of a pixel */
    static void encode(byte[] pixels, int[] symbols, int symbolBits, LittleEndianBuffer out) {
        Lzw lzw = PER_THREAD.get();
        lzw.begin(pixels.length, Math.max(2, symbolBits));
        for (int at = 0; at < pixels.length; ) {
            at = lzw.putString(pixels, symbols, at);
        }
        lzw.put((1 << lzw.rootBits) + 1);
        lzw.width = 7;
        lzw.put(0);
        out.u8(lzw.rootBits);
        for (int at = 0; at < lzw.length; at += BLOCK_BYTES) {
            int count = Math.min(BLOCK_BYTES, lzw.length - at);
            out.u8(count).bytes(lzw.coded, at, count);
        }
        out.u8(0);
    }

    private void begin(int pixels, int symbolBits) {
        int maxBytes = pixels + pixels / 2 + pixels / 256 + 16;
        coded = coded.length < maxBytes ? new byte[maxBytes] : coded;
        length = 0;
        bits = 0;
        bitCount = 0;
        rootBits = symbolBits;
        width = rootBits + 1;
        restart();
    }

    private void restart() {
        put(1 << rootBits);
        for (int code = 0; code < nextCode; code++) {
            codes[places[code]] = 0;
        }
        width = rootBits + 1;
        nextCode = (1 << rootBits) + 2;
    }

    /**
     * Writes the code of the longest known string at a place, learns that string with one more pixel, and returns its
     * end.
     */
    private int putString(byte[] pixels, int[] symbols, int from) {
        int code = symbols[pixels[from] & 0xFF];
        int at = from + 1;
        int place = 0;
        for (; at < pixels.length; at++) {
            place = (pixels[at] & 0xFF) << MAX_CODE_BITS | code;
            if (codes[place] == 0) {
                break;
            }
            code = codes[place];
        }
        put(code);
        if (nextCode == CODES) {
            restart();
        } else {
            // The decoder adds an entry after the last code too, and may widen before it reads the end code.
            width += nextCode == 1 << width ? 1 : 0;
            places[nextCode] = place;
            codes[place] = (short) nextCode++;
        }
        return at;
    }

    private void put(int code) {
        bits |= code << bitCount;
        bitCount += width;
        // Store both bytes even if they are not full yet, because a branch here would often be mispredicted.
        coded[length] = (byte) bits;
        coded[length + 1] = (byte) (bits >> 8);
        length += bitCount >> 3;
        bits >>>= bitCount & -8;
        bitCount &= 7;
    }
}
