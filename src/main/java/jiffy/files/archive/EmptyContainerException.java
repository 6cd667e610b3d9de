package jiffy.files.archive;

import java.io.IOException;

/**
 * A file was searched to its end, and holds nothing that Jiffy opens. The message says what the file is, if that is
 * known.
 */
public final class EmptyContainerException extends IOException {
    private static final long serialVersionUID = 1;

    EmptyContainerException(String sentence) {
        super(sentence);
    }
}
