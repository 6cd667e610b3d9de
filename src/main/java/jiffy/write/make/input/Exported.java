package jiffy.write.make.input;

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
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Exported(
        int firstFrame,
        int[] applied,
        Map<Integer, Integer> preview,
        boolean cycles,
        @Nullable Census census) {

    /** What is assumed of pictures that do not say. */
    public static final Exported PLAINLY = new Exported(0, new int[0], Map.of(), false, null);
}
