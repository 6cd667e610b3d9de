package jiffy.batch;

import java.util.Locale;
import jiffy.read.document.Document;

/** The verdict on a file, from best to worst. */
public enum Outcome {
    WHOLE(0),
    DAMAGED(3),
    REFUSED(1);

    private final int status;

    Outcome(int status) {
        this.status = status;
    }

    public static Outcome of(Document document) {
        return document.problems().isDamaged() ? DAMAGED : WHOLE;
    }

    public int status() {
        return status;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Outcome orWorse(Outcome other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
