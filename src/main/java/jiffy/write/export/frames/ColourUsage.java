package jiffy.write.export.frames;

import java.io.IOException;
import jiffy.vga.Palettes;
import jiffy.write.colour.ColourTable;
import org.jspecify.annotations.Nullable;

/** What colours some frames show, which decides how they can be stored. */
public final class ColourUsage {
    /** The fraction of an export's progress that scanning all its frames' colours takes. */
    public static final double PROGRESS_SHARE = 0.1;

    private final ColourTable distinct = new ColourTable();
    private final int[] byIndex = new int[Palettes.SIZE];
    private final boolean[] used = new boolean[Palettes.SIZE];
    private boolean fitsOnePalette = true;
    private boolean overflowed;
    private boolean hasAlpha;
    private boolean hasPartialAlpha;

    public static ColourUsage of(FrameSequence source) throws IOException {
        ColourUsage usage = new ColourUsage();
        source.forEach(0, PROGRESS_SHARE, (position, frame) -> usage.add(frame));
        return usage;
    }

    public void add(ExportFrame frame) {
        if (!frame.isPaletted()) {
            fitsOnePalette = false;
            for (int colour : frame.argb()) {
                count(colour);
            }
            return;
        }
        boolean[] usedHere = frame.usedEntries();
        for (int index = 0; index < Palettes.SIZE; index++) {
            int colour = frame.colours()[index];
            if (usedHere[index]) {
                fitsOnePalette &= !used[index] || byIndex[index] == colour;
                used[index] = true;
                byIndex[index] = colour;
                count(ExportFrame.visible(colour));
            } else if (byIndex[index] == 0 && !used[index]) {
                byIndex[index] = colour;
            }
        }
    }

    private void count(int colour) {
        overflowed = overflowed || distinct.add(colour) == ColourTable.ABSENT;
        int alpha = colour >>> 24;
        hasAlpha |= alpha < 0xFF;
        hasPartialAlpha |= alpha > 0 && alpha < 0xFF;
    }

    /** The palette in which the file's own indices show every frame rightly, or null if there is none. */
    public int @Nullable [] originalPalette() {
        return fitsOnePalette ? byIndex.clone() : null;
    }

    /** The first 256 distinct colours. */
    public ColourTable distinct() {
        return distinct;
    }

    /** Whether there are more colours than {@link #distinct} holds. */
    public boolean overflowed() {
        return overflowed;
    }

    public boolean hasAlpha() {
        return hasAlpha;
    }

    public boolean hasPartialAlpha() {
        return hasPartialAlpha;
    }
}
