package jiffy.ui.state;

import java.util.List;
import java.util.stream.Stream;
import jiffy.edit.Edit;
import jiffy.edit.Step;
import jiffy.files.location.Location;
import jiffy.write.edit.EditSaver;
import org.jspecify.annotations.Nullable;

/**
 * An edit that is open, with its history.
 *
 * @param history the original first, and then what each step made of it
 * @param place which of those is the present one; those after it can be redone
 * @param saved the one that was last written, or null
 */
public record Editing(
        Location file,
        List<Revision> history,
        int place,
        @Nullable Revision saved,
        boolean showsOriginal,
        boolean marksDifferences)
        implements Draft {
    /**
     * The result of a step.
     *
     * @param name the step's, for Undo and Redo; empty for a file as it is on disk
     * @param frame where it happened, within a clip
     * @param notes what this step and the earlier ones have lost
     * @param colourSteps all steps so far if they only change colours, and so suit a unit's other actions; or else null
     */
    public record Revision(
            Edit edit,
            String name,
            int frame,
            List<String> notes,
            @Nullable Step colourSteps) {}

    public static Editing of(Location file, Revision first) {
        return new Editing(file, List.of(first), 0, null, false, false);
    }

    public Revision present() {
        return history.get(place);
    }

    /** What could be redone is dropped. */
    public Editing followedBy(Revision next) {
        return new Editing(
                file,
                Stream.concat(history.stream().limit(place + 1L), Stream.of(next))
                        .toList(),
                place + 1,
                saved,
                false,
                marksDifferences);
    }

    public Editing at(int other) {
        return new Editing(file, history, other, saved, false, marksDifferences);
    }

    public Editing withSaved(Revision written) {
        return new Editing(file, history, place, written, showsOriginal, marksDifferences);
    }

    public Editing withView(boolean showOriginal, boolean markDifferences) {
        return new Editing(file, history, place, saved, showOriginal, markDifferences);
    }

    public boolean isChanged() {
        return !present().name().isEmpty();
    }

    /** Whether closing it would lose work. */
    public boolean isUnsaved() {
        return isChanged() && !isSaved();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two edits would compare every frame.
    private boolean isSaved() {
        return present() == saved;
    }

    @Override
    public List<String> warnings() {
        return isChanged()
                ? Stream.concat(
                                present().notes().stream(),
                                EditSaver.lossesOf(present().edit()).stream())
                        .distinct()
                        .toList()
                : List.of();
    }

    @Override
    public String status(boolean onShow) {
        if (!onShow) {
            return "Editing " + file.displayName() + (isUnsaved() ? ", not saved yet" : "");
        }
        return showsOriginal
                ? "The original"
                : isUnsaved() ? "Edited, not saved yet" : isSaved() ? "Edited and saved" : "Editing, as it was opened";
    }

    @Override
    public String paletteAdvice() {
        return "To keep them, use Edit > Palette from File.";
    }
}
