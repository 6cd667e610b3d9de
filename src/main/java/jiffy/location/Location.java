package jiffy.location;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import jiffy.io.ByteSource;
import jiffy.io.PlainText;

/** Where a file is. Two locations are equal if they name the same place. */
public interface Location {
    /** The file's own name, exactly; see {@link PlainText#of} before showing it. */
    String name();

    /** Opens the bytes anew. The caller closes them. */
    ByteSource open() throws IOException;

    /** The file on disk that holds the bytes, which must never be written. */
    default Optional<Path> file() {
        return Optional.empty();
    }
}
