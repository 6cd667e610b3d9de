package jiffy.export;

import jiffy.document.Document;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.render.PaletteOverrides;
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
        PaletteOverrides overrides,
        @Nullable Delay fixedDelay) {
    Clip span(Document document) {
        return frames == null ? new Clip("", 0, document.frameCount()) : frames;
    }
}
