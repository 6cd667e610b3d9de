package jiffy.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.codec.ChunkType;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** Codes each picture against the one before, as COLOR_256 and the smaller of DELTA_FLI and BYTE_RUN. */
final class FlcChunks {
    private static final int LONGEST_RUN = 127;
    private static final int LONGEST_SKIP = 255;
    private static final int MOST_PACKETS = 255;

    /** Shorter repeats and skips cost more as packets than as part of a literal. */
    private static final int WORTH_A_PACKET = 3;

    private final int width;
    private final byte[] before;
    private final int[] paletteBefore = new int[Palettes.SIZE];
    private boolean first = true;

    FlcChunks(int width, int height) {
        this.width = width;
        before = new byte[width * height];
    }

    /** The chunks of the next frame, each with its header. */
    List<byte[]> next(byte[] pixels, int[] palette) {
        List<byte[]> chunks = new ArrayList<>();
        if (first || !Arrays.equals(palette, paletteBefore)) {
            // Always all 256: some readers mistake the skip count of a partial palette.
            chunks.add(chunk(
                    ChunkType.COLOR_256, new LittleEndianBuffer().u16(1).u16(0).bytes(Palettes.triplets(palette))));
        }
        if (first || !Arrays.equals(pixels, before)) {
            LittleEndianBuffer whole = byteRun(pixels);
            LittleEndianBuffer delta = first ? null : delta(pixels);
            boolean deltaPays = delta != null && delta.size() < whole.size();
            chunks.add(
                    deltaPays ? chunk(ChunkType.DELTA_FLI, requireNonNull(delta)) : chunk(ChunkType.BYTE_RUN, whole));
        }
        System.arraycopy(pixels, 0, before, 0, before.length);
        System.arraycopy(palette, 0, paletteBefore, 0, paletteBefore.length);
        first = false;
        return chunks;
    }

    private static byte[] chunk(int type, LittleEndianBuffer data) {
        int size = ChunkType.HEADER_BYTES + data.size() + data.size() % 2;
        return new LittleEndianBuffer()
                .u32(size)
                .u16(type)
                .bytes(data.toByteArray())
                .padTo(size)
                .toByteArray();
    }

    private LittleEndianBuffer byteRun(byte[] pixels) {
        LittleEndianBuffer out = new LittleEndianBuffer();
        LittleEndianBuffer packets = new LittleEndianBuffer();
        for (int row = 0; row < pixels.length; row += width) {
            int count = 0;
            packets.reset();
            for (int at = row; at < row + width; count++) {
                at += packet(pixels, at, row + width, false, packets);
            }
            out.u8(count > MOST_PACKETS ? 0 : count).bytes(packets.toByteArray());
        }
        return out;
    }

    /** Null where a row needs more packets than its count can say. */
    private @Nullable LittleEndianBuffer delta(byte[] pixels) {
        int top = Arrays.mismatch(pixels, before) / width;
        int bottom = pixels.length / width;
        while (nextChange(pixels, (bottom - 1) * width, bottom * width) < 0) {
            bottom--;
        }
        LittleEndianBuffer out = new LittleEndianBuffer().u16(top).u16(bottom - top);
        LittleEndianBuffer packets = new LittleEndianBuffer();
        for (int row = top * width; row < bottom * width; row += width) {
            int count = 0;
            packets.reset();
            for (int at = row, skip; (skip = nextChange(pixels, at, row + width)) >= 0; count++) {
                // A longer skip is broken by restating an unchanged pixel: not every reader takes an empty packet.
                at += Math.min(skip, LONGEST_SKIP);
                packets.u8(Math.min(skip, LONGEST_SKIP));
                at += packet(pixels, at, row + width, true, packets);
            }
            if (count > MOST_PACKETS) {
                return null;
            }
            out.u8(count).bytes(packets.toByteArray());
        }
        return out;
    }

    private int nextChange(byte[] pixels, int from, int to) {
        return Arrays.mismatch(pixels, from, to, before, from, to);
    }

    /** Writes one repeat or literal, and returns the pixels that it covers. */
    private int packet(byte[] pixels, int start, int rowEnd, boolean inDelta, LittleEndianBuffer out) {
        int end = Math.min(rowEnd, start + LONGEST_RUN);
        int repeat = repeatLength(pixels, start, end);
        if (repeat >= WORTH_A_PACKET) {
            out.u8(inDelta ? -repeat : repeat).u8(pixels[start]);
            return repeat;
        }
        int at = start + 1;
        while (at < end
                && repeatLength(pixels, at, Math.min(end, at + WORTH_A_PACKET)) < WORTH_A_PACKET
                && !(inDelta && nextChange(pixels, at, Math.min(rowEnd, at + WORTH_A_PACKET)) < 0)) {
            at++;
        }
        out.u8(inDelta ? at - start : start - at).write(pixels, start, at - start);
        return at - start;
    }

    private static int repeatLength(byte[] pixels, int start, int end) {
        int at = start + 1;
        while (at < end && pixels[at] == pixels[start]) {
            at++;
        }
        return at - start;
    }
}
