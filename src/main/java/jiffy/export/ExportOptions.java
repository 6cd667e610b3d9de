package jiffy.export;

import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.render.Colouring;
import org.jspecify.annotations.Nullable;

/**
 * What to export, and how it should look.
 *
 * @param frames the frames to write, or null for all; its name is not used
 * @param scale a whole number from 1
 * @param trueShape whether to repeat rows or columns so that pixels get the file's shape
 * @param fixedDelay every frame's delay, or null for the file's own
 */
public record ExportOptions(
        @Nullable Clip frames,
        int scale,
        boolean trueShape,
        Colouring colouring,
        @Nullable Delay fixedDelay) {
    /** Every frame at its stored size. */
    public static final ExportOptions AS_STORED = new ExportOptions(null, 1, false, Colouring.AS_STORED, null);
}
