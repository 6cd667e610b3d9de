package jiffy.engine;

import java.util.Arrays;
import java.util.List;
import jiffy.vga.Palettes;

/**
 * A file's palette through time, in fixed memory: a row of 256 colours for each frame, or for evenly spaced frames of a
 * long file. The scan fills it from the top while the window reads it.
 */
public final class PaletteHistory {
    private static final int MAX_ROWS = 1024;

    private final int frames;
    private final int rows;
    private final int[] colours;
    private final CycleFinder cycles = new CycleFinder();
    private volatile int filledRows;
    private volatile boolean changes;

    public PaletteHistory(int frames) {
        this.frames = frames;
        rows = Math.min(frames, MAX_ROWS);
        colours = new int[rows * Palettes.SIZE];
    }

    /** Takes the frames in order. */
    void record(int frame, int[] palette) {
        cycles.add(palette);
        if (frame > 0 && !Arrays.equals(palette, 0, Palettes.SIZE, colours, 0, Palettes.SIZE)) {
            changes = true;
        }
        int row = (int) ((long) frame * rows / frames);
        if (row >= filledRows) {
            System.arraycopy(palette, 0, colours, row * Palettes.SIZE, Palettes.SIZE);
            filledRows = row + 1;
        }
    }

    /** Whether any frame so far has another palette than the first. */
    public boolean changes() {
        return changes;
    }

    public int rows() {
        return rows;
    }

    public int filledRows() {
        return filledRows;
    }

    /** The live array of {@code 0xAARRGGBB}, row after row. */
    public int[] colours() {
        return colours;
    }

    /** The ranges that cycle in the frames so far. */
    public List<CycleFinder.Range> cycles() {
        return cycles.ranges();
    }
}
