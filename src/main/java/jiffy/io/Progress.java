package jiffy.io;

import java.util.concurrent.CancellationException;

/** Follows long work, from its thread. */
@FunctionalInterface
public interface Progress {

    /** Takes the part done, from 0 to 1. Throwing {@link CancellationException} cancels the work. */
    void report(double part);
}
