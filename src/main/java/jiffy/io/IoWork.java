package jiffy.io;

import java.io.IOException;

/** Work that reads or writes files, and has a result. */
@FunctionalInterface
public interface IoWork<T> {
    T run() throws IOException;
}
