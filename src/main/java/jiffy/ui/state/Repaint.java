package jiffy.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import org.jspecify.annotations.Nullable;

/**
 * A repaint that is open. Whenever its file is on show, one of its two versions is shown in place of that.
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
        boolean isIndexedSheet) {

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

    /** Its own warnings, and one if the window shows colours that saving would not write. */
    public List<String> warningsIn(Session session) {
        Optional<String> applied = session.view
                .appliedPalette
                .get()
                .filter(any -> session.has(open -> open.location().equals(file)))
                .map(palette -> "The colours of " + palette.location().displayName()
                        + " are only shown, and will not be saved. To keep them, close the repaint and start afresh.");
        return Stream.concat(warnings.stream(), applied.stream()).toList();
    }
}
