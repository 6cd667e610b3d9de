package jiffy.write.flic;

import java.util.Arrays;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.bytes.LittleEndianBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Codes one row as the cheapest sequence of skips, repeats and literals, by dynamic programming from the row's end. It
 * keeps scratch space, so it serves one thread.
 *
 * <p>It never writes an empty packet or a count of 128, which not every reader takes.
 */
final class PacketPlanner {
    static final int IMPOSSIBLE = -1;

    private static final int MAX_COUNT = 127;
    private static final int MAX_SKIP = 255;
    private static final int INFINITE = 1 << 28;

    private final int width;
    private final int pixelBytes;
    private final int pixelsPerUnit;
    private final int maxPackets;

    /** The value of the unit that starts at each pixel, and how many times it repeats from there. */
    private final int[] units;

    private final int[] repeats;

    /** The least bytes for the rest of the row from each pixel on, and where the next packet then starts. */
    private final int[] restCost;

    private final int[] nextStart;

    /**
     * The least bytes for the rest of the row if a packet starts at each pixel, and where that packet ends; negative
     * for a repeat.
     */
    private final int[] packetCost;

    private final int[] packetEnd;

    /** @param pixelsPerUnit what a count of 1 covers: 2 in DELTA_FLC, which counts words, and otherwise 1 */
    PacketPlanner(int width, int pixelBytes, int pixelsPerUnit, int maxPackets) {
        this.width = width;
        this.pixelBytes = pixelBytes;
        this.pixelsPerUnit = pixelsPerUnit;
        this.maxPackets = maxPackets;
        units = new int[width];
        repeats = new int[width];
        restCost = new int[width + 1];
        nextStart = new int[width];
        packetCost = new int[width];
        packetEnd = new int[width];
    }

    /** Writes a whole row in BYTE_RUN's packets, and returns how many. Literals always fit, so it cannot fail. */
    int writeRuns(byte[] pixels, int row, LittleEndianBuffer out) {
        return write(pixels, null, row, 0, width, out);
    }

    /**
     * Writes the packets that turn a row of {@code before} into that of {@code pixels}, and returns how many. Words
     * cannot cover an odd row in which no pixel can be skipped; then nothing is written, and the result is {@link
     * #IMPOSSIBLE}.
     */
    int writeDelta(byte[] pixels, byte[] before, int row, LittleEndianBuffer out) {
        int end = row + width * pixelBytes;
        int first = Arrays.mismatch(pixels, row, end, before, row, end);
        if (first < 0) {
            return 0;
        }
        while (pixels[end - 1] == before[end - 1]) {
            end--;
        }
        int firstPixel = first / pixelBytes;
        int from = firstPixel > MAX_SKIP ? 0 : Math.max(0, firstPixel - pixelsPerUnit + 1);
        return write(pixels, before, row, from, (end - 1 - row) / pixelBytes + 1, out);
    }

    private int write(byte[] pixels, byte @Nullable [] before, int row, int from, int to, LittleEndianBuffer out) {
        // If the best plan has more packets than the row's count can hold, raise the cost of a packet until it has few
        // enough.
        for (int packetPrice = before == null ? 1 : 2; ; packetPrice *= 2) {
            plan(pixels, before, row, from, to, packetPrice);
            if (restCost[from] >= INFINITE) {
                return IMPOSSIBLE;
            }
            int packets = 0;
            for (int x = from; x < to; x = Math.abs(packetEnd[nextStart[x]])) {
                packets++;
            }
            if (packets <= maxPackets) {
                emit(pixels, before != null, row, from, to, out);
                return packets;
            }
        }
    }

    private void plan(byte[] pixels, byte @Nullable [] before, int row, int from, int to, int packetPrice) {
        int step = pixelsPerUnit;
        int unitBytes = step * pixelBytes;
        int limit = Math.min(width, to + step - 1);
        restCost[to] = 0;
        restCost[limit] = 0;
        // The cheapest end for a literal. Words end on the parity that they start on, so there is one for each parity.
        int literalEnd = -1;
        int otherLiteralEnd = -1;
        int nextChange = to;
        for (int x = limit - 1; x >= from; x--) {
            int at = row + x * pixelBytes;
            if (x + step <= limit) {
                units[x] = valueAt(pixels, at, unitBytes);
                repeats[x] = x + 2 * step <= limit
                        ? ifLess((units[x] ^ units[x + step]) & 0xFFFFFF, 1, repeats[x + step] + 1, 1)
                        : 1;
                literalEnd = cheapestLiteralEnd(x, literalEnd);
                choosePacket(x, literalEnd, packetPrice);
            } else {
                packetCost[x] = INFINITE;
            }
            if (step == 2) {
                int swapped = literalEnd;
                literalEnd = otherLiteralEnd;
                otherLiteralEnd = swapped;
            }
            if (x < to) {
                int difference = before == null ? 1 : valueAt(pixels, at, pixelBytes) ^ valueAt(before, at, pixelBytes);
                nextChange = ifLess(difference & 0xFFFFFF, 1, nextChange, x);
                int start = Math.min(nextChange, x + MAX_SKIP);
                start -= step == 2 && start > x && packetCost[start - 1] < packetCost[start] ? 1 : 0;
                nextStart[x] = start;
                restCost[x] = packetCost[start];
            }
        }
    }

    private int cheapestLiteralEnd(int x, int previous) {
        int furthest = x + MAX_COUNT * pixelsPerUnit;
        int best = x + pixelsPerUnit;
        if (previous <= furthest) {
            return previous < 0 ? best : ifLess(literalCost(x, previous), literalCost(x, best), previous, best);
        }
        for (int end = best; end <= furthest; end += pixelsPerUnit) {
            best = literalCost(x, end) < literalCost(x, best) ? end : best;
        }
        return best;
    }

    private int literalCost(int x, int end) {
        return (end - x) * pixelBytes + restCost[end];
    }

    private void choosePacket(int x, int literalEnd, int packetPrice) {
        int repeatEnd = x + Math.min(repeats[x], MAX_COUNT) * pixelsPerUnit;
        if (pixelsPerUnit == 2 && repeats[x] > 1 && restCost[repeatEnd - 2] < restCost[repeatEnd]) {
            repeatEnd -= 2;
        }
        int repeat = pixelsPerUnit * pixelBytes + restCost[repeatEnd];
        int literal = literalCost(x, literalEnd);
        packetCost[x] = packetPrice + Math.min(repeat, literal);
        packetEnd[x] = ifLess(repeat, literal, -repeatEnd, literalEnd);
    }

    private void emit(byte[] pixels, boolean delta, int row, int from, int to, LittleEndianBuffer out) {
        int written = 0;
        for (int x = from; x < to; x = written) {
            int start = nextStart[x];
            boolean repeat = packetEnd[start] < 0;
            if (delta) {
                out.u8(start - written);
            }
            written = Math.abs(packetEnd[start]);
            int count = (written - start) / pixelsPerUnit;
            // A delta's repeats are negative, and BYTE_RUN's are positive.
            out.u8(repeat == delta ? -count : count);
            out.bytes(pixels, row + start * pixelBytes, (repeat ? pixelsPerUnit : written - start) * pixelBytes);
        }
    }

    /** Chooses without a branch, which the processor would guess wrongly at every other pixel of a busy picture. */
    private static int ifLess(int one, int other, int then, int otherwise) {
        return otherwise ^ ((then ^ otherwise) & ((one - other) >> 31));
    }

    private static int valueAt(byte[] bytes, int at, int length) {
        return length == 1
                ? bytes[at]
                : length == 2 ? LittleEndian.u16(bytes, at) : LittleEndian.u16(bytes, at) | bytes[at + 2] << 16;
    }
}
