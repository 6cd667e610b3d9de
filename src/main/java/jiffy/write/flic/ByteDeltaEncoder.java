package jiffy.write.flic;

import java.util.Arrays;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.read.codec.ChunkType;

/** DELTA_FLI (12), which codes every row from the first that changed to the last. */
final class ByteDeltaEncoder implements DeltaEncoder {
    private final PacketPlanner planner;
    private final int rowBytes;

    ByteDeltaEncoder(int rowBytes) {
        this.planner = new PacketPlanner(rowBytes, 1, 1, 255);
        this.rowBytes = rowBytes;
    }

    @Override
    public int chunkType() {
        return ChunkType.DELTA_FLI;
    }

    @Override
    public LittleEndianBuffer encode(byte[] pixels, byte[] before) {
        int first = Math.max(0, Arrays.mismatch(pixels, before)) / rowBytes;
        int end = pixels.length / rowBytes;
        while (end > first
                && Arrays.equals(
                        pixels, (end - 1) * rowBytes, end * rowBytes, before, (end - 1) * rowBytes, end * rowBytes)) {
            end--;
        }
        LittleEndianBuffer out = new LittleEndianBuffer().u16(first).u16(end - first);
        for (int y = first; y < end; y++) {
            int countAt = out.size();
            out.set(countAt, planner.writeDelta(pixels, before, y * rowBytes, out.u8(0)), 1);
        }
        return out;
    }
}
