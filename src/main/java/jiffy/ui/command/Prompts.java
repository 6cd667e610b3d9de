package jiffy.ui.command;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The questions that commands ask. Each is empty or false if the user declines. Tests answer them without a dialog. */
public interface Prompts {
    /** Asks for a file to open; {@code extensions} narrows the first list offered, and may be empty. */
    Optional<Path> fileToOpen(String title, @Nullable Path folder, List<String> extensions);

    /** Asks for any number of files, of any kind. */
    List<Path> filesToOpen(String title, @Nullable Path folder);

    Optional<Path> folderToOpen(String title, @Nullable Path folder);

    /** Shows a file in the system's file manager; false if there is none. For a background thread. */
    boolean showInFolder(Path file);

    /** Asks where to save. Whether an existing file may be replaced is a question of its own. */
    Optional<Path> fileToSave(String title, Path suggestion);

    /** Opens a picture in the system's default program; false if there is none. For a background thread. */
    boolean edit(Path picture);

    /** The paint programs to offer, by name. For a background thread. */
    Map<String, Path> paintPrograms();

    /** Asks for one of some answers, and returns it. */
    Optional<String> choose(String question, List<String> answers);

    boolean confirm(String question, String yes);

    Optional<String> text(String title, String question, String initial);

    /**
     * Asks for a colour.
     *
     * @param tried is told each colour that is chosen before the answer is given
     */
    Optional<Color> colour(String title, Color initial, Consumer<Color> tried);

    default Optional<Color> colour(String title, Color initial) {
        return colour(title, initial, any -> {});
    }
}
