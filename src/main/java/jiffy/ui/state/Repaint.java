package jiffy.ui.state;

import java.util.List;
import java.util.Optional;
import jiffy.files.location.Location;
import org.jspecify.annotations.Nullable;

/**
 * A repaint that is open.
 *
 * @param file what the user opened
 * @param picture the name of what they paint on, safe to show
 * @param repainted null until the pictures have been read once
 * @param marksDifferences whether the pixels in which the versions differ are marked
 * @param warnings what saving it would lose, or why it cannot be read
 * @param isIndexedSheet whether a true-colour sheet could take its place
 */
public record Repaint(
        Location file,
        String picture,
        Location original,
        @Nullable Location repainted,
        boolean showsOriginal,
        boolean marksDifferences,
        Stage stage,
        List<String> warnings,
        boolean isIndexedSheet)
        implements Draft {

    /** How far the work is. */
    public enum Stage {
        /** The paint program has saved nothing yet. */
        WAITING,
        UNSAVED,
        SAVED
    }

    public Location shown() {
        return showsOriginal || repainted == null ? original : repainted;
    }

    /** The version to compare the shown one with. */
    public Optional<Location> compared() {
        return marksDifferences ? Optional.ofNullable(showsOriginal ? repainted : original) : Optional.empty();
    }

    public Repaint withView(boolean showOriginal, boolean markDifferences) {
        return new Repaint(
                file, picture, original, repainted, showOriginal, markDifferences, stage, warnings, isIndexedSheet);
    }

    public Repaint withResult(@Nullable Location result, Stage reached, List<String> problems) {
        return new Repaint(
                file, picture, original, result, showsOriginal, marksDifferences, reached, problems, isIndexedSheet);
    }

    @Override
    public String status(boolean onShow) {
        if (!onShow) {
            return "Repainting " + file.displayName();
        }
        if (showsOriginal) {
            return "The original";
        }
        return switch (stage) {
            case WAITING -> "Save " + picture + " to see it here";
            case UNSAVED -> "Repainted, not saved yet";
            case SAVED -> "Repainted and saved";
        };
    }

    @Override
    public String paletteAdvice() {
        return "To keep them, close the repaint and start afresh.";
    }
}
