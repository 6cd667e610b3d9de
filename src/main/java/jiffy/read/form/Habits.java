package jiffy.read.form;

import jiffy.model.Delay;
import jiffy.read.codec.ChunkType;
import org.jspecify.annotations.Nullable;

/**
 * What one file does, among the things that its profile leaves open. A game's reader was tested only on the game's own
 * files, so a replacement does the same.
 *
 * @param statesSpeed false where the header's speed is 0, and the game decides
 * @param headerSpeed the header's speed in a file whose frames state delays of their own; otherwise 0
 * @param storedName eight bytes before the header, as Latin-1; empty in most files
 * @param delta the type of its delta chunks
 * @param wholePalettes whether every palette chunk sets all 256 entries
 * @param cel its placement, if it is one of Animator Pro's cels
 */
public record Habits(
        boolean statesSpeed,
        long headerSpeed,
        String storedName,
        int delta,
        boolean wholePalettes,
        @Nullable Cel cel) {

    /** The pace of a file that states none, as in FFmpeg and GIMP. */
    public static final Delay UNSTATED_SPEED = Delay.ofJiffies(5);

    /**
     * A cel is a small animation that is pasted into another.
     *
     * @param x its centre on the screen
     * @param stretchX what is added to its width
     * @param rotation about z, in 1/16 degrees
     */
    public record Cel(int x, int y, int stretchX, int stretchY, int rotation, int transparentIndex) {}

    /** Those of a file that replaces no other. */
    public static Habits of(Profile profile) {
        return new Habits(true, 0, "", profile.chunks().delta(), false, null);
    }

    /**
     * Adds a name. The one reader of such files zeroes the colours that a palette chunk omits, so their palettes are
     * always whole.
     */
    public Habits withStoredName(String name) {
        return new Habits(statesSpeed, headerSpeed, name, delta, wholePalettes || !name.isEmpty(), cel);
    }

    /** For a file whose pace the user has chosen. */
    public Habits withOwnSpeed() {
        return new Habits(true, 0, storedName, delta, wholePalettes, cel);
    }

    /** The delta for a file that shows no preference. The one reader of named files miscounts DELTA_FLC's skips. */
    public static int defaultDelta(Profile profile, String storedName) {
        return storedName.isEmpty() ? profile.chunks().delta() : ChunkType.DELTA_FLI;
    }
}
