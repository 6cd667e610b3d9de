package jiffy.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import jiffy.model.Clip;
import jiffy.model.Problem;
import jiffy.read.document.Document;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over all frames finds. The pass also leaves the snapshots ready and the problem log complete.
 *
 * @param paletteChanges the frames whose palette differs from the frame before
 * @param damaged the frames that are incomplete
 */
public record FrameScan(BitSet paletteChanges, BitSet damaged, List<Problem> problems) {
    /** Only what indexing the file has found. */
    public static FrameScan beforeScan(Document document) {
        return new FrameScan(new BitSet(), new BitSet(), List.of()).withProblemsOf(document);
    }

    public boolean isDamaged() {
        return !problems.isEmpty() && problems.get(0).isWarning();
    }

    /** This scan, with whatever has been logged since. */
    public FrameScan withProblemsOf(Document document) {
        return new FrameScan(
                paletteChanges,
                document.problems().damagedFrames(),
                document.problems().all());
    }

    /** Makes the pass; null if it was cancelled. */
    public static @Nullable FrameScan of(Animation animation, PaletteHistory history, BooleanSupplier cancelled)
            throws IOException {
        BitSet paletteChanges = new BitSet();
        int[] before = new int[Palettes.SIZE];
        Playhead playhead = animation.newPlayhead();
        for (Clip clip : animation.timeline().clips()) {
            playhead.seek(clip.firstFrame());
            for (int frame = clip.firstFrame(); frame <= clip.lastFrame(); frame++) {
                if (cancelled.getAsBoolean()) {
                    return null;
                }
                int[] palette = playhead.picture().palette();
                paletteChanges.set(frame, frame > clip.firstFrame() && !Arrays.equals(before, palette));
                history.record(frame, palette);
                System.arraycopy(palette, 0, before, 0, before.length);
                playhead.advance();
            }
        }
        return new FrameScan(paletteChanges, new BitSet(), List.of()).withProblemsOf(animation.document());
    }
}
