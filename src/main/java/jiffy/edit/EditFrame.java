package jiffy.edit;

import java.util.List;
import jiffy.model.Delay;

/**
 * One frame of an edit.
 *
 * @param source which of the edit's sources it comes from
 * @param frame its number there
 * @param changes what is done to its palette, in order
 */
public record EditFrame(int source, int frame, Delay delay, List<PaletteChange> changes) {
    /** Gives a palette's new colours, and leaves the old ones as they are. */
    @FunctionalInterface
    public interface PaletteChange {
        int[] apply(int[] palette);
    }

    EditFrame withDelay(Delay other) {
        return new EditFrame(source, frame, other, changes);
    }

    EditFrame withChanges(List<PaletteChange> others) {
        return new EditFrame(source, frame, delay, others);
    }
}
