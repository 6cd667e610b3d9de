package jiffy.files.location;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jiffy.io.Progress;

/** Whatever holds files: a folder on disk, a container, or a unit's INI. Two are equal if they show the same. */
public interface Folder {
    /** What was opened to get it. */
    Location location();

    /** What kind of folder it is, in a word. */
    String kind();

    /** Gives every file in order, as it is found. */
    void list(Consumer<Location> found, Progress progress) throws IOException;

    /** A sentence on what a listing cannot look into. It may list the folder, so ask it just after that. */
    default Optional<String> omission(Progress progress) throws IOException {
        return Optional.empty();
    }

    /** Whether Jiffy opens a file that was listed. This may read it, so it is asked only when needed. */
    boolean opens(Location listed);

    /** Gives what a user would look for here: any folders within, and then the files. */
    default void browse(Consumer<Folder> folders, Consumer<Location> files, Progress progress) throws IOException {
        list(files, progress);
    }

    /** What a listed file is called here, safe to show. */
    default String labelOf(Location listed) {
        return listed.displayName();
    }

    default List<Location> files() throws IOException {
        List<Location> files = new ArrayList<>();
        list(files::add, done -> {});
        return files;
    }
}
