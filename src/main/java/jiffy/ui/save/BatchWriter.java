package jiffy.ui.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import jiffy.io.Failures;
import jiffy.io.Progress;
import jiffy.ui.state.ToastMessage;

/** Writes something for each of several files. One that fails does not stop the others. */
public final class BatchWriter {
    /** Writes for the file at a position, adds what the user should know, and returns what it wrote. */
    @FunctionalInterface
    public interface Step {
        List<Path> write(int position, Progress progress, Set<String> notes) throws IOException;
    }

    private BatchWriter() {}

    public static ToastMessage write(List<Location> files, Progress progress, Step step) throws IOException {
        List<Path> written = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            int done = i;
            try {
                written.addAll(step.write(i, part -> progress.report((done + part) / files.size()), notes));
            } catch (CancellationException cancelled) {
                if (written.isEmpty()) {
                    throw cancelled;
                }
                return WriteTask.saved(written, List.of("The rest was cancelled."));
            } catch (IOException | RuntimeException | Error failure) {
                failures.add(files.get(i).displayName() + ": " + Failures.report(failure));
            }
        }
        if (written.isEmpty()) {
            throw new IOException(failures.get(0));
        }
        Stream<String> skipped = failures.stream()
                .limit(1)
                .map(first -> failures.size() + " could not be saved" + (failures.size() > 1 ? ", among them " : ": ")
                        + first);
        return WriteTask.saved(written, Stream.concat(skipped, notes.stream()).toList());
    }
}
