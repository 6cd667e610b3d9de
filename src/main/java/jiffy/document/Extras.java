package jiffy.document;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The optional parts of a document.
 *
 * @param labels in frame order
 * @param sound in frame order
 * @param transparentIndex the index that the file itself calls transparent
 * @param gameColours how a game draws the file's reserved indices
 * @param table the content of a file that holds no picture
 * @param playbackNotes the notes that the window shows when playback starts
 */
public record Extras(
        List<Annotation> labels,
        List<SoundStream> sound,
        OptionalInt transparentIndex,
        @Nullable GameColours gameColours,
        @Nullable PostageStamp stamp,
        @Nullable FrameOrigins origins,
        @Nullable Table table,
        ChunkTree chunkTree,
        List<String> playbackNotes) {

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
}
