package jiffy.read.document;

import java.util.List;
import java.util.OptionalInt;
import jiffy.read.form.FlicForm;
import jiffy.read.form.GameColours;
import jiffy.read.form.Sprite;
import org.jspecify.annotations.Nullable;

/**
 * The optional parts of a document.
 *
 * @param labels in frame order
 * @param sound in frame order
 * @param transparentIndex the index that the file itself calls transparent
 * @param transparentColour the {@code 0xRRGGBB} that the game leaves out of a high-colour file
 * @param paletteEntries how many colours a palette file holds
 * @param gameColours how a game draws the file's reserved indices
 * @param form how to write a replacement for this file; null if Jiffy cannot write its dialect
 * @param table the content of a file that holds no picture
 * @param playbackNotes the notes that the window shows when playback starts
 */
public record Extras(
        List<Annotation> labels,
        List<SoundStream> sound,
        OptionalInt transparentIndex,
        OptionalInt transparentColour,
        int paletteEntries,
        @Nullable Sprite sprite,
        @Nullable GameColours gameColours,
        FlicForm.@Nullable Reader form,
        @Nullable PostageStamp stamp,
        @Nullable FrameOrigins origins,
        @Nullable Table table,
        ChunkTree chunkTree,
        List<String> playbackNotes) {

    /** What the file itself calls transparent: an index, or in high colour a colour. */
    public OptionalInt ownTransparency() {
        return transparentIndex.isPresent() ? transparentIndex : transparentColour;
    }

    public Extras withSound(List<SoundStream> streams) {
        return new Extras(
                labels,
                streams,
                transparentIndex,
                transparentColour,
                paletteEntries,
                sprite,
                gameColours,
                form,
                stamp,
                origins,
                table,
                chunkTree,
                playbackNotes);
    }

    /** The labels and user strings of one frame. */
    public List<Annotation> labelsAt(int frame) {
        return labels.subList(labelsBefore(frame), labelsBefore(frame + 1));
    }

    /** The last frame up to this one that has a label, or {@link Timeline#NONE}. */
    public int labelledAtOrBefore(int frame) {
        int count = labels.isEmpty() ? 0 : labelsBefore(frame + 1);
        return count == 0 ? Timeline.NONE : labels.get(count - 1).frame();
    }

    private int labelsBefore(int frame) {
        return BinarySearch.count(labels.size(), i -> labels.get(i).frame() < frame);
    }

    /** Whether the game replaces some of the file's colours by a civilisation's. */
    public boolean takesCivilisationColours() {
        return gameColours != null && gameColours.has(GameColours.Role.CIVILISATION);
    }
}
