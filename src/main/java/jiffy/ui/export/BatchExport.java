package jiffy.ui.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.io.Progress;
import jiffy.io.staging.WritePolicy;
import jiffy.read.document.Document;
import jiffy.ui.save.BatchWriter;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.ToastMessage;
import jiffy.write.export.BatchTargets;
import jiffy.write.export.Export;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.frames.ExportOptions;

/** The export of several files into one folder. A file that fails does not stop the others. */
record BatchExport(
        List<Location> files,
        ExportFormat format,
        SpriteView view,
        Function<Document, ExportOptions> options,
        Path folder)
        implements WriteTask.Work {
    @Override
    public ToastMessage write(WritePolicy policy, Progress progress) throws IOException {
        List<Path> names = new ArrayList<>();
        for (Location file : files) {
            names.add(file.relativePath());
        }
        List<Path> targets = BatchTargets.inFolder(folder, format, names);
        policy.requireConsent(allTargets(targets, progress));
        return BatchWriter.write(files, progress, (i, part, notes) -> {
            try (Animation animation = GameFiles.open(files.get(i), view)) {
                Export export = new Export(animation, format, options.apply(animation.document()), targets.get(i));
                policy.createFolderFor(targets.get(i));
                notes.addAll(export.run(policy, part));
                if (animation.document().problems().isDamaged()) {
                    notes.add(files.get(i).displayName() + " is damaged, and was exported as it plays.");
                }
                return export.targets();
            }
        });
    }

    /** Opens every file once beforehand, so that all count as inputs, and the user is asked about replacing just once. */
    private List<Path> allTargets(List<Path> targets, Progress progress) {
        List<Path> all = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            progress.report(0);
            try (Animation animation = GameFiles.open(files.get(i), view)) {
                all.addAll(
                        new Export(animation, format, options.apply(animation.document()), targets.get(i)).targets());
            } catch (IOException | OutOfMemoryError refused) {
                // It is reported when its turn comes.
            }
        }
        return all;
    }
}
