package jiffy.read.format.flic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.io.source.ReadWindow;
import org.jspecify.annotations.Nullable;

/**
 * CEL_DATA (3): where a cel sits, and which index is transparent. Animator Pro writes 66 bytes that begin with a
 * version word; the documented form has 64 and ends in EGI's overlay labels.
 *
 * @param x the centre of a cel, or the origin of an EGI frame
 * @param rotation about z, in 1/16 degrees
 * @param overlayLabels without trailing zeros
 */
public record CelData(
        int x, int y, int stretchX, int stretchY, int rotation, int transparent, List<Integer> overlayLabels) {
    private static final int PRO_BYTES = 66;
    private static final int DOCUMENTED_BYTES = 64;
    private static final int OVERLAYS = 16;

    /** Parses the chunk at an offset; null if its size is neither form's. */
    public static @Nullable CelData parse(ReadWindow window, long offset, long size) throws IOException {
        if (size != PRO_BYTES && size != DOCUMENTED_BYTES) {
            return null;
        }
        boolean pro = size == PRO_BYTES;
        long at = offset + (pro ? 8 : 6);
        List<Integer> labels = new ArrayList<>();
        for (int i = OVERLAYS - 1; i >= 0 && !pro; i--) {
            int label = window.u16(offset + 26 + 2L * i);
            if (label != 0 || !labels.isEmpty()) {
                labels.add(0, label);
            }
        }
        return new CelData(
                window.i16(at),
                window.i16(at + 2),
                window.i16(at + 4),
                window.i16(at + 6),
                window.i16(at + 12),
                window.u16(offset + (pro ? 28 : 24)),
                List.copyOf(labels));
    }
}
