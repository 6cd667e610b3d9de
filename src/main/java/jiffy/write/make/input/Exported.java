package jiffy.write.make.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How pictures relate to the file that they were exported from.
 *
 * @param firstFrame the file's frame that the first picture shows
 * @param applied another palette's colours, which the user had put in place of the file's first entries
 * @param preview the {@code 0xAARRGGBB} in which some indices were only shown, as for a civilisation or a shadow
 * @param cycles whether every frame is shown in the first one's palette, while the file's own cycles
 * @param census of the exported frames, if their indices have meanings
 * @param frames the frame that each picture shows, where {@link FrameMatcher} has found that; otherwise none
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Exported(
        int firstFrame,
        int[] applied,
        Map<Integer, Integer> preview,
        boolean cycles,
        @Nullable Census census,
        List<Integer> frames) {
    /** What is assumed of pictures that do not say. */
    public static final Exported PLAINLY = showing(List.of());

    /** For a sheet, whose frames are in order. */
    public Exported(
            int firstFrame, int[] applied, Map<Integer, Integer> preview, boolean cycles, @Nullable Census census) {
        this(firstFrame, applied, preview, cycles, census, List.of());
    }

    static Exported showing(List<Integer> frames) {
        return new Exported(0, new int[0], Map.of(), false, null, frames);
    }
}
