package jiffy.cli;

import java.util.Locale;
import jiffy.read.document.Document;

/** The verdict on a file, from best to worst. */
enum Outcome {
    WHOLE(0),
    DAMAGED(3),
    REFUSED(1);

    private final int status;

    Outcome(int status) {
        this.status = status;
    }

    static Outcome of(Document document) {
        return document.problems().isDamaged() ? DAMAGED : WHOLE;
    }

    int status() {
        return status;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Outcome orWorse(Outcome other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
