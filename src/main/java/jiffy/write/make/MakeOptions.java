package jiffy.write.make;

import java.util.List;
import jiffy.files.location.Location;
import jiffy.model.Delay;
import org.jspecify.annotations.Nullable;

/**
 * How to make a FLIC.
 *
 * @param extension asks for a standard form if it is one of {@link #EXTENSIONS}
 * @param like the file whose form to take
 * @param delay every frame's, in place of any other
 * @param palette the only colours to use
 * @param offset a sprite's place on its canvas
 */
public record MakeOptions(
        String extension,
        @Nullable Location like,
        @Nullable Delay delay,
        @Nullable Location palette,
        boolean dither,
        @Nullable Offset offset) {
    public static final List<String> EXTENSIONS = List.of("flc", "fli", "flh", "flt");
    /** The top left corner of the frames. */
    public record Offset(int x, int y) {}
}
