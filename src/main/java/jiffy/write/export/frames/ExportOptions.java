package jiffy.write.export.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import jiffy.model.Clip;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.read.document.FrameRange;
import org.jspecify.annotations.Nullable;

/**
 * What to export, and how it should look.
 *
 * @param frames the frames to write, or null for all
 * @param scale a whole number from 1, or {@link #AUTO_SCALE}
 * @param trueShape whether to repeat rows or columns so that pixels get the file's shape
 * @param filePerClip whether each clip among the frames becomes a file of its own
 * @param background the {@code 0xRRGGBB} to draw the frames over
 * @param shrink of so many pixels across and down, one is kept
 */
public record ExportOptions(
        @Nullable FrameRange frames,
        int scale,
        boolean trueShape,
        PaletteOverrides overrides,
        ExportTiming timing,
        boolean filePerClip,
        OptionalInt background,
        int shrink) {
    public static final int MAX_SHRINK = 64;
    /** Leaves the scale to a format that has its own choice. */
    public static final int AUTO_SCALE = 0;

    /** Options with no background. */
    public ExportOptions(
            @Nullable FrameRange frames,
            int scale,
            boolean trueShape,
            PaletteOverrides overrides,
            ExportTiming timing,
            boolean filePerClip) {
        this(frames, scale, trueShape, overrides, timing, filePerClip, OptionalInt.empty(), 1);
    }

    /** One frame as it is stored, but for its colours. */
    public static ExportOptions ofFrame(int frame, PaletteOverrides overrides) {
        return new ExportOptions(new FrameRange(frame, 1), 1, false, overrides, ExportTiming.AS_STORED, false);
    }

    public ExportOptions withScale(int factor) {
        return new ExportOptions(frames, factor, trueShape, overrides, timing, filePerClip, background, shrink);
    }

    public ExportOptions withTiming(ExportTiming other) {
        return new ExportOptions(frames, scale, trueShape, overrides, other, filePerClip, background, shrink);
    }

    public FrameRange span(Document document) {
        return frames == null ? document.timeline().allFrames() : frames;
    }

    /** The options for each file that is written: these, or one for each clip. Each has the clip as its frames. */
    public List<ExportOptions> parts(Document document) {
        FrameRange span = span(document);
        List<ExportOptions> parts = new ArrayList<>();
        for (Clip clip : filePerClip ? document.timeline().clips() : List.<Clip>of()) {
            int from = Math.max(clip.firstFrame(), span.firstFrame());
            int to = Math.min(clip.lastFrame(), span.lastFrame());
            if (from <= to) {
                parts.add(new ExportOptions(
                        new FrameRange(from, to - from + 1),
                        scale,
                        trueShape,
                        overrides,
                        timing,
                        false,
                        background,
                        shrink));
            }
        }
        return parts.isEmpty() ? List.of(this) : parts;
    }
}
