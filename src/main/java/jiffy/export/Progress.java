package jiffy.export;

import java.util.concurrent.CancellationException;

/** Follows an export, from its thread. */
@FunctionalInterface
public interface Progress {

    /** Takes the part done, from 0 to 1. Throwing {@link CancellationException} cancels the export. */
    void report(double part);
}
