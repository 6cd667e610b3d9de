package jiffy.model;

import java.io.IOException;

/** A file holds nothing that can be shown. The message is one sentence giving the cause. */
public final class RefusedFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** Takes the cause as one plain sentence. */
    public RefusedFileException(String sentence) {
        super(sentence);
    }
}
