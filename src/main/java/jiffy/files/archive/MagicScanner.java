package jiffy.files.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.LongStream;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.read.document.Limits;
import jiffy.read.format.Formats;

/**
 * Finds the places in a file where a FLIC's magic may lie. Its loops are of the simple kinds that the JVM turns into
 * vector instructions.
 */
final class MagicScanner {
    /** How much one call covers: little enough to stay in the processor's cache between reading and scanning. */
    static final int BLOCK_BYTES = 64 << 10;

    private static final long ONES = 0x0101_0101_0101_0101L;

    private final ByteSource source;
    private final byte[] block;
    private final long[] words;
    private final long[] zeros;

    MagicScanner(ByteSource source) {
        this.source = source;
        words = new long[(int) Math.min(BLOCK_BYTES, source.length()) / Long.BYTES + 1];
        zeros = new long[words.length];
        block = new byte[words.length * Long.BYTES];
    }

    /** The offsets, in order, within the block that begins at {@code start}. */
    long[] scan(long start) throws IOException {
        // Blocks overlap by a byte, so that no magic is split.
        int count = (int) Math.min(BLOCK_BYTES + 1, source.length() - start);
        source.read(start, block, 0, count);
        ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
        markHighBytes(words);
        LongStream.Builder found = LongStream.builder();
        for (int word = nextMarked(0); word >= 0; word = nextMarked(word + 1)) {
            for (long marks = words[word]; marks != 0; marks &= marks - 1) {
                int magic = word * Long.BYTES + Long.numberOfTrailingZeros(marks) / 8 - 1;
                if (magic >= 0 && magic + 1 < count && isPlausible(magic, count)) {
                    found.add(start + magic);
                }
            }
        }
        return found.build().toArray();
    }

    /**
     * Sets the top bit of each byte that could be the high byte of a FLIC's magic number: 0xAF, after a byte whose bits
     * 0x88 are clear. All other bits are cleared.
     */
    private static void markHighBytes(long[] words) {
        for (int i = 0; i < words.length; i++) {
            long misses = (words[i] ^ 0xAFAF_AFAF_AFAF_AFAFL) | ((words[i] << 8) & 0x8888_8888_8888_8888L);
            // Subtracting borrows into the top bit of each byte that is zero, and of some after such a byte.
            words[i] = (misses - ONES) & (misses ^ -1L) & (ONES << 7);
        }
    }

    private int nextMarked(int from) {
        int distance = Arrays.mismatch(words, from, words.length, zeros, from, words.length);
        return distance < 0 ? -1 : from + distance;
    }

    /** Also checks the width and height, which rejects most chance matches without reading the file again. */
    private boolean isPlausible(int magic, int end) {
        return Formats.isFlicMagic(LittleEndian.u16(block, magic))
                && (magic + 8 > end
                        || Math.max(LittleEndian.u16(block, magic + 4), LittleEndian.u16(block, magic + 6))
                                <= Limits.MAX_SIDE);
    }
}
