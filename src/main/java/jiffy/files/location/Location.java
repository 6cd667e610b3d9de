package jiffy.files.location;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import jiffy.io.source.ByteSource;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;

/** Where a file is. Two locations are equal if they name the same place. */
public interface Location {
    /** The file's own name, exactly; see {@link SafeText#of} before showing it. */
    String name();

    /** Opens the bytes anew. The caller closes them. */
    ByteSource open() throws IOException;

    /** The file on disk that it is or lies in, which must never be written. */
    Optional<Path> file();

    /** What leads from the outermost file to this one, such as {@code !/ART/ONE.FLC}; empty for that file itself. */
    String innerPath();

    /** The folder that holds it, whose other entries are its neighbours. */
    Optional<Folder> parent();

    /** Finds a file by a path from this one's folder as Windows would: with either slash, and in any letter case. */
    Optional<Location> findRelative(String path) throws IOException;

    /** The path that it gets inside a folder that it is exported or extracted to. It never leads out of that folder. */
    Path relativePath() throws IOException;

    /** The name, safe to show. */
    default String displayName() {
        return SafeText.of(name());
    }

    /** A path from which it can be made again, such as {@code game.zip!/ONE.FLC}. The recent files are kept so. */
    default Optional<Path> address() {
        return innerPath().isEmpty() ? file() : file().flatMap(path -> FileNames.append(path, innerPath()));
    }
}
