package jiffy.location;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.io.Progress;

/** Where a file is. Two locations are equal if they name the same place. */
public interface Location {
    /** The file's own name, exactly; see {@link PlainText#of} before showing it. */
    String name();

    /** Opens the bytes anew. The caller closes them. */
    ByteSource open() throws IOException;

    /** The folder that holds it, whose other entries are its neighbours. */
    default Optional<Location> parent() {
        return Optional.empty();
    }

    /**
     * A path from which this location can be made again, such as {@code game.zip!/ONE.FLC}. The list of recent files
     * keeps these.
     */
    default Optional<Path> address() {
        return Optional.empty();
    }

    /** Whether it holds other files. This may read the disk. */
    default boolean isFolder() {
        return false;
    }

    /** Gives what a folder holds, in order, as it is found. */
    default void list(Consumer<Location> found, Progress progress) throws IOException {}

    default List<Location> children() throws IOException {
        List<Location> children = new ArrayList<>();
        list(children::add, done -> {});
        return children;
    }

    /** Finds a file by a path from this one's folder as Windows would: with either slash, and in any letter case. */
    default Optional<Location> findRelative(String path) throws IOException {
        return Optional.empty();
    }

    /** The path that it gets inside a folder that it is exported or extracted to. It never leads out of that folder. */
    default Path relativePath() throws IOException {
        return FileNames.path(name());
    }

    /** The name, safe to show. */
    default String displayName() {
        return PlainText.of(name());
    }

    /** The file on disk that holds the bytes, which must never be written. */
    default Optional<Path> file() {
        return Optional.empty();
    }
}
