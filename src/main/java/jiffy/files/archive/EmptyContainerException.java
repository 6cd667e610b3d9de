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

    private final transient @Nullable SearchWarning warning;

    EmptyContainerException(String sentence, Optional<SearchWarning> warning) {
        super(sentence);
        this.warning = warning.orElse(null);
    }

    /** Why the search may have missed FLICs, which the message covers too. */
    public Optional<SearchWarning> warning() {
        return Optional.ofNullable(warning);
    }
}
