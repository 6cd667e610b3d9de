package jiffy.files.archive;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file was searched to its end, and holds nothing that Jiffy opens. The message says what the file is, if that is
 * known.
 */
public final class EmptyContainerException extends IOException {
    private static final long serialVersionUID = 1;

    private final @Nullable String omission;

    EmptyContainerException(String sentence, Optional<String> omission) {
        super(sentence);
        this.omission = omission.orElse(null);
    }

    /** A sentence on what the search could not unpack, which the message covers too. */
    public Optional<String> omission() {
        return Optional.ofNullable(omission);
    }
}
