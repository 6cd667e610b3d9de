package jiffy.io;

import java.io.IOException;
import jiffy.io.text.Wording;

/** A target could not be written. The message names the target, so that the failure is not taken for the input's. */
public final class WriteException extends IOException {
    private static final long serialVersionUID = 1;

    public WriteException(String target, IOException cause) {
        super(target + " could not be written: " + Wording.causeOf(cause), cause);
    }
}
