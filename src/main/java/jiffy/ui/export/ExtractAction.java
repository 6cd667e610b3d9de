package jiffy.ui.export;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.save.BatchWriter;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.Session;
import jiffy.ui.state.ToastMessage;
import jiffy.write.extract.Extraction;

/**
 * Binds Extract, which copies every FLIC out of the container that is shown, or only the selected ones if there are
 * several.
 */
public record ExtractAction(Session session, Prompts prompts, Component owner) {
    public void bind(Commands commands) {
        commands.bind(Command.EXTRACT, () -> container().ifPresent(this::extract))
                .enabledWhen(() -> container().isPresent(), session.file, session.window.browsing);
    }

    private Optional<Folder> container() {
        return session.window
                .browsing
                .get()
                .or(() -> session.file.get().flatMap(file -> file.location().parent()))
                .filter(ArchiveFolder.class::isInstance);
    }

    private void extract(Folder container) {
        List<Location> selected = session.window.selectedFiles.get();
        Path start = container.location().file().map(FileNames::folderOf).orElse(null);
        prompts.folderToOpen("Extract into Folder", start).ifPresent(folder -> {
            WriteTask.Work work = (policy, progress) -> {
                List<Location> entries = new ArrayList<>(selected.size() > 1 ? selected : List.of());
                if (entries.isEmpty()) {
                    container.list(entries::add, done -> progress.report(0));
                }
                return copy(entries, folder, policy, progress);
            };
            new WriteTask(
                            session,
                            prompts,
                            owner,
                            "the content of " + container.location().displayName(),
                            work)
                    .start(saved -> {});
        });
    }

    private static ToastMessage copy(List<Location> entries, Path folder, WritePolicy policy, Progress progress)
            throws IOException {
        Extraction extraction = new Extraction(folder);
        List<Path> targets = new ArrayList<>();
        for (Location entry : entries) {
            targets.add(extraction.claim(entry.relativePath()));
        }
        policy.requireConsent(targets);
        return BatchWriter.write(entries, progress, (i, part, notes) -> {
            Extraction.copy(entries.get(i), targets.get(i), policy, part)
                    .ifPresent(damage -> notes.add(entries.get(i).displayName() + ": " + damage));
            Extraction.trackLeftOut(entries.get(i))
                    .ifPresent(any -> notes.add("The WAV files beside the FLICs were left out."));
            return List.of(targets.get(i));
        });
    }
}
