package jiffy.write.flic;

import java.util.Arrays;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * COLOR_256 (4) and COLOR_64 (11). It writes one packet, from the first changed entry to the last: some readers
 * misplace a second one.
 */
final class PaletteEncoder {
    private PaletteEncoder() {}

    /** The chunk's data; with no palette before, all 256 entries. The palettes must differ. */
    static LittleEndianBuffer encode(int[] palette, int @Nullable [] before, boolean sixBit) {
        int first = before == null ? 0 : Arrays.mismatch(palette, before);
        int end = Palettes.SIZE;
        while (before != null && palette[end - 1] == before[end - 1]) {
            end--;
        }
        byte[] values = Palettes.triplets(Arrays.copyOfRange(palette, first, end));
        for (int i = 0; sixBit && i < values.length; i++) {
            values[i] = (byte) ((values[i] & 0xFF) >> 2);
        }
        return new LittleEndianBuffer().u16(1).u8(first).u8(end - first).bytes(values);
    }
}
