package jiffy.export;

import java.util.Arrays;
import jiffy.io.LittleEndianBuffer;

/** GIF's variable-width LZW, in its 255-byte blocks. It keeps its dictionary's memory between images. */
final class Lzw {
    private static final int MAX_CODE_BITS = 12;
    private static final int SLOT_BITS = 14;

    /** Open addressing; a slot holds prefix, index and code in 12, 8 and 12 bits, or 0. */
    private final int[] slots = new int[1 << SLOT_BITS];

    private final byte[] block = new byte[255];
    private int blockLength;
    private int bits;
    private int bitCount;

    void encode(byte[] indices, int indexBits, LittleEndianBuffer out) {
        int rootBits = Math.max(2, indexBits);
        int clear = 1 << rootBits;
        int width = rootBits + 1;
        int nextCode = clear + 2;
        Arrays.fill(slots, 0);
        out.u8(rootBits);
        put(clear, width, out);
        int prefix = indices[0] & 0xFF;
        for (int i = 1; i < indices.length; i++) {
            int key = prefix << 8 | (indices[i] & 0xFF);
            int slot = slotOf(key);
            if (slots[slot] != 0) {
                prefix = slots[slot] & 0xFFF;
                continue;
            }
            put(prefix, width, out);
            prefix = indices[i] & 0xFF;
            if (nextCode == 1 << MAX_CODE_BITS) {
                put(clear, width, out);
                Arrays.fill(slots, 0);
                width = rootBits + 1;
                nextCode = clear + 2;
            } else {
                width += nextCode == 1 << width ? 1 : 0;
                slots[slot] = key << MAX_CODE_BITS | nextCode++;
            }
        }
        put(prefix, width, out);
        // The decoder adds an entry for that last code too, and may widen before it reads the end code.
        put(clear + 1, nextCode == 1 << width && width < MAX_CODE_BITS ? width + 1 : width, out);
        put(0, -bitCount & 7, out);
        if (blockLength > 0) {
            flushBlock(out);
        }
        out.u8(0);
    }

    private int slotOf(int key) {
        int slot = (key * 0x9E3779B1) >>> (32 - SLOT_BITS);
        while (slots[slot] != 0 && slots[slot] >>> MAX_CODE_BITS != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void put(int code, int width, LittleEndianBuffer out) {
        bits |= code << bitCount;
        for (bitCount += width; bitCount >= 8; bitCount -= 8) {
            block[blockLength++] = (byte) bits;
            bits >>>= 8;
            if (blockLength == block.length) {
                flushBlock(out);
            }
        }
    }

    private void flushBlock(LittleEndianBuffer out) {
        out.u8(blockLength).bytes(block, 0, blockLength);
        blockLength = 0;
    }
}
