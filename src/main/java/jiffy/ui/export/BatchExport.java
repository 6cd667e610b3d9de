package jiffy.ui.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import jiffy.document.Document;
import jiffy.document.IndexScope;
import jiffy.engine.Animation;
import jiffy.export.BatchTargets;
import jiffy.export.Export;
import jiffy.export.ExportFormat;
import jiffy.export.ExportOptions;
import jiffy.export.Progress;
import jiffy.io.PlainText;
import jiffy.io.StagedFiles;
import jiffy.io.WritePolicy;
import jiffy.location.Location;
import jiffy.ui.state.ToastMessage;

/** The export of several files into one folder. A file that fails does not stop the others. */
record BatchExport(List<Location> files, ExportFormat format, Function<Document, ExportOptions> options, Path folder)
        implements WriteTask.Work {
    @Override
    public ToastMessage write(WritePolicy policy, Progress progress) throws IOException {
        List<Path> names = new ArrayList<>();
        for (Location file : files) {
            names.add(file.relativePath());
            file.file().ifPresent(policy::protect);
        }
        List<Path> targets = BatchTargets.inFolder(folder, format, names);
        policy.requireConsent(allTargets(targets, progress));
        List<Path> written = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            int done = i;
            try (Animation animation = Animation.open(files.get(i), IndexScope.WHOLE_FILE)) {
                Export export = new Export(animation, format, options.apply(animation.document()), targets.get(i));
                StagedFiles.createFolderFor(targets.get(i));
                notes.addAll(export.run(policy, part -> progress.report((done + part) / files.size())));
                written.addAll(export.targets());
                if (animation.document().problems().isDamaged()) {
                    notes.add(files.get(i).shownName() + " is damaged, and was exported as it plays.");
                }
            } catch (IOException failure) {
                failures.add(files.get(i).shownName() + ": " + PlainText.causeOf(failure));
            } catch (CancellationException cancelled) {
                if (written.isEmpty()) {
                    throw cancelled;
                }
                return WriteTask.saved(written, List.of("The rest was cancelled."));
            }
        }
        if (written.isEmpty()) {
            throw new IOException(failures.get(0));
        }
        Stream<String> skipped = failures.stream()
                .limit(1)
                .map(first -> failures.size() + " could not be exported"
                        + (failures.size() > 1 ? ", among them " : ": ") + first);
        return WriteTask.saved(written, Stream.concat(skipped, notes.stream()).toList());
    }

    /** Opens every file once beforehand, so that the user is asked about replacing just once. */
    private List<Path> allTargets(List<Path> targets, Progress progress) {
        List<Path> all = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            progress.report(0);
            try (Animation animation = Animation.open(files.get(i), IndexScope.WHOLE_FILE)) {
                all.addAll(
                        new Export(animation, format, options.apply(animation.document()), targets.get(i)).targets());
            } catch (IOException refused) {
                // It is reported when its turn comes.
            }
        }
        return all;
    }
}
