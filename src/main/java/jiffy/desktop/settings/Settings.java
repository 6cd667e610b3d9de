package jiffy.desktop.settings;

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
        List<Path> recentFiles,
        PaletteView paletteView,
        LastExport lastExport,
        Painting painting) {

    public static final int MAX_RECENT = 12;

    /** The palette view, with the unscaled width of its panel. */
    public record PaletteView(int width, boolean marks) {
        public static final PaletteView DEFAULT = new PaletteView(297, true);
    }

    /** What the last export used, with its format as {@code --format} names it. The folder is null until there has been one. */
    public record LastExport(
            String format, int scale, @Nullable Path folder) {
        public static final LastExport NONE = new LastExport("gif", 1, null);
    }

    /**
     * The program that opens a repaint, and the folder that holds the repaints. Each is null for the usual one.
     *
     * @param systemDefault whether the user has chosen the system's default program, and so need not be asked again
     */
    public record Painting(
            @Nullable Path program,
            boolean systemDefault,
            @Nullable Path folder) {
        public static final Painting DEFAULT = new Painting(null, null);

        public Painting(@Nullable Path program, @Nullable Path folder) {
            this(program, false, folder);
        }
    }

    /** A window's place and size. */
    public record Bounds(int x, int y, int width, int height) {}
}
