package jiffy.read.codec;

import java.util.Arrays;
import jiffy.io.bytes.LittleEndian;

/**
 * EGI's one code for a whole file. Codes are 1 to 16 bits, left-aligned in a word, and read top bit first.
 *
 * <pre>
 * each entry: u16 code, u8 length, u8 the byte that it stands for
 * </pre>
 */
public final class HuffmanCode {
    public static final int ENTRY_BYTES = 4;

    private static final int MAX_CODE_BITS = 16;

    /** For the next 16 bits of input: the code's length in the high byte, 0 if there is none, and its value. */
    private final char[] lookup = new char[1 << MAX_CODE_BITS];

    /** Entries of an impossible length are left out, so data that needs one is reported as damaged. */
    public HuffmanCode(byte[] entries) {
        for (int at = 0; at + ENTRY_BYTES <= entries.length; at += ENTRY_BYTES) {
            int length = entries[at + 2];
            if (length >= 1 && length <= MAX_CODE_BITS) {
                int span = 1 << (MAX_CODE_BITS - length);
                int first = LittleEndian.u16(entries, at) & -span;
                Arrays.fill(lookup, first, first + span, (char) (length << 8 | (entries[at + 3] & 0xFF)));
            }
        }
    }

    /** Decodes {@code count} bytes; false if the coded bytes end first or hold an unknown code. */
    boolean decode(byte[] coded, int start, int end, byte[] target, int at, int count) {
        int bits = 0;
        int held = 0;
        int next = start;
        for (int i = 0; i < count; i++) {
            for (; held < MAX_CODE_BITS && next < end; held += 8) {
                bits |= (coded[next++] & 0xFF) << (24 - held);
            }
            int entry = lookup[bits >>> MAX_CODE_BITS];
            int length = entry >> 8;
            if (length == 0 || length > held) {
                return false;
            }
            target[at + i] = (byte) entry;
            bits <<= length;
            held -= length;
        }
        return true;
    }
}
