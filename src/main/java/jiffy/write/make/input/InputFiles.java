package jiffy.write.make.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.files.location.Location;
import jiffy.io.IoWork;
import jiffy.io.Progress;
import jiffy.io.WriteException;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.Wording;

/** The files that one run reads. It names them in errors, and closes them. */
public final class InputFiles implements Closeable {
    private final WritePolicy policy;
    private final Notes notes;
    private final Progress progress;
    private final List<Closeable> resources = new ArrayList<>();

    public InputFiles(WritePolicy policy, Notes notes, Progress progress) {
        this.policy = policy;
        this.notes = notes;
        this.progress = progress;
    }

    /** Protects a file that will be opened only after the target has been checked. */
    void protect(Location file) {
        file.file().ifPresent(policy::protect);
    }

    public <T> T withFileName(Location file, IoWork<T> work) throws IOException {
        try {
            return work.run();
        } catch (WriteException notThisFile) {
            throw notThisFile;
        } catch (IOException failure) {
            throw new IOException(file.displayName() + ": " + Wording.causeOf(failure), failure);
        }
    }

    public <T extends Closeable> T closeLater(T resource) {
        resources.add(resource);
        return resource;
    }

    public void note(String sentence) {
        notes.remarks().add(sentence);
    }

    public void loss(String sentence) {
        notes.losses().add(sentence);
    }

    /** A loss that comes from an input's being damaged. */
    void damage(String sentence) {
        loss(sentence);
        notes.damage().add(sentence);
    }

    /** Lets long reading be cancelled. */
    public void checkCancelled() {
        progress.report(0);
    }

    @Override
    public void close() throws IOException {
        closeAll();
    }

    /** Closes what has been opened so far. */
    public void closeAll() throws IOException {
        while (!resources.isEmpty()) {
            resources.remove(resources.size() - 1).close();
        }
    }
}
