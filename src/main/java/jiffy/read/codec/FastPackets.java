package jiffy.read.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Draws packets eight bytes at a time. Most are a few bytes long, and for those a call to {@code arraycopy}, or one
 * mispredicted branch, costs more than the work. It reads, and rewrites unchanged, up to eight bytes after a packet,
 * which planes and read windows leave room for.
 */
final class FastPackets {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private FastPackets() {}

    /**
     * Draws a packet that is known to lie within its row and its data.
     *
     * @param unit the bytes of a repeated value, from 1 to 3
     * @param repeats all ones for a repeat and 0 for a literal, so that a short packet needs no branch on its kind
     */
    static void draw(byte[] data, int from, byte[] picture, int at, int length, int unit, int repeats) {
        long literal = (long) WORD.get(data, from);
        long repeated = spread(literal, unit);
        if (length <= Long.BYTES) {
            store(picture, at, (repeated & repeats) | (literal & ~repeats), length);
        } else if (repeats == 0) {
            System.arraycopy(data, from, picture, at, length);
        } else {
            fill(picture, at, at + length, repeated, unit == 3 ? 6 : Long.BYTES);
        }
    }

    /** A word's first unit, repeated through all of it. */
    private static long spread(long word, int unit) {
        return switch (unit) {
            case 1 -> (word & 0xFF) * 0x0101_0101_0101_0101L;
            case 2 -> (word & 0xFFFF) * 0x0001_0001_0001_0001L;
            default -> (word & 0xFFFFFF) * 0x0001_0000_0100_0001L;
        };
    }

    private static void fill(byte[] picture, int start, int end, long word, int step) {
        int at = start;
        for (; end - at > Long.BYTES; at += step) {
            WORD.set(picture, at, word);
        }
        store(picture, at, word, end - at);
    }

    /**
     * Stores the first 0 to 8 bytes of a word. The mask is shifted in two steps, because Java treats a shift by 64 as a
     * shift by 0.
     */
    private static void store(byte[] picture, int at, long word, int length) {
        long kept = -1L << (4 * length) << (4 * length);
        WORD.set(picture, at, ((long) WORD.get(picture, at) & kept) | (word & ~kept));
    }
}
