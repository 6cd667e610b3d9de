package jiffy.io.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import jiffy.io.IoWork;

/**
 * The files on disk that some work has opened, by their {@linkplain FileSource#identityOf identity}. Each file reports
 * itself as it is opened, so one that is reached through another, such as a unit's sound, cannot be missed.
 */
public final class OpenedFiles {
    private static final ThreadLocal<List<OpenedFiles>> RECORDING = new ThreadLocal<>();

    private final Set<Object> identities = ConcurrentHashMap.newKeySet();

    /** Runs work, and adds every file that this thread opens meanwhile. Recordings may be nested. */
    public <T> T record(IoWork<T> work) throws IOException {
        List<OpenedFiles> all = new ArrayList<>(recording());
        all.add(this);
        return runWith(all, work);
    }

    /** Runs work whose files do not count as opened. */
    public static <T> T unrecorded(IoWork<T> work) throws IOException {
        return runWith(List.of(), work);
    }

    private static <T> T runWith(List<OpenedFiles> recorders, IoWork<T> work) throws IOException {
        List<OpenedFiles> outer = recording();
        RECORDING.set(recorders);
        try {
            return work.run();
        } finally {
            RECORDING.set(outer);
        }
    }

    private static List<OpenedFiles> recording() {
        return Objects.requireNonNullElse(RECORDING.get(), List.of());
    }

    /** Tells whoever is recording on this thread that a file is being read. */
    public static void report(Path file) {
        for (OpenedFiles recorder : recording()) {
            recorder.add(file);
        }
    }

    public void add(Path file) {
        Optional<Object> identity = FileSource.identityOf(file);
        if (identity.isPresent()) {
            identities.add(identity.get());
        }
    }

    public void addAll(OpenedFiles others) {
        identities.addAll(others.identities);
    }

    public boolean contains(Path file) {
        return FileSource.identityOf(file).filter(identities::contains).isPresent();
    }
}
