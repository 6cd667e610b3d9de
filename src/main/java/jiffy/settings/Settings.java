package jiffy.settings;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered.
 *
 * @param window null until the user has sized the window, and so while it follows the picture
 * @param recentFiles newest first
 */
public record Settings(
        @Nullable Bounds window,
        boolean maximised,
        boolean lightTheme,
        boolean paletteVisible,
        boolean inspectorVisible,
        boolean squarePixels,
        List<Path> recentFiles) {

    public static final int MAX_RECENT = 12;
    public static final Settings FIRST_RUN = new Settings(null, false, false, false, false, false, List.of());

    /** A window's place and size. */
    public record Bounds(int x, int y, int width, int height) {}
}
