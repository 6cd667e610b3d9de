package jiffy.make;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jiffy.io.PlainText;
import jiffy.io.Progress;
import jiffy.io.WriteException;
import jiffy.io.WritePolicy;
import jiffy.location.Location;

/** The files that one run reads. It keeps them from being replaced, names them in errors, and closes them. */
final class InputFiles implements Closeable {
    private final WritePolicy policy;
    private final Set<String> notes;
    private final Progress progress;
    private final List<Closeable> resources = new ArrayList<>();

    /** Reads one file. */
    @FunctionalInterface
    interface FileWork<T> {
        T run() throws IOException;
    }

    InputFiles(WritePolicy policy, Set<String> notes, Progress progress) {
        this.policy = policy;
        this.notes = notes;
        this.progress = progress;
    }

    void protect(Location file) {
        file.file().ifPresent(policy::protect);
    }

    <T> T withFileName(Location file, FileWork<T> work) throws IOException {
        protect(file);
        try {
            return work.run();
        } catch (WriteException notThisFile) {
            throw notThisFile;
        } catch (IOException failure) {
            throw new IOException(file.displayName() + ": " + PlainText.causeOf(failure), failure);
        }
    }

    <T extends Closeable> T closeLater(T resource) {
        resources.add(resource);
        return resource;
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Lets long reading be cancelled. */
    void checkCancelled() {
        progress.report(0);
    }

    @Override
    public void close() throws IOException {
        for (Closeable resource : resources) {
            resource.close();
        }
    }
}
