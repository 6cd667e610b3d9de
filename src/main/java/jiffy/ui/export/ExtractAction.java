package jiffy.ui.export;

import java.awt.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jiffy.archive.ArchiveFolder;
import jiffy.archive.Extraction;
import jiffy.io.FileNames;
import jiffy.location.Location;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.Session;

/**
 * Binds Extract, which copies every FLIC out of the container that is shown, or only the selected ones if there are
 * several.
 */
public record ExtractAction(Session session, Prompts prompts, Component owner) {
    public void bind(Commands commands) {
        commands.bind(Command.EXTRACT, () -> container().ifPresent(this::extract))
                .when(() -> container().isPresent(), session.file, session.window.browsing);
    }

    private Optional<Location> container() {
        return session.window
                .browsing
                .get()
                .or(() -> session.file.get().flatMap(file -> file.location().parent()))
                .filter(ArchiveFolder.class::isInstance);
    }

    private void extract(Location container) {
        List<Location> selected = session.window.selectedFiles.get();
        prompts.folderToOpen(
                        "Extract into Folder",
                        container.file().map(FileNames::folderOf).orElse(null))
                .ifPresent(folder -> new WriteTask(
                                session,
                                prompts,
                                owner,
                                "the content of " + container.shownName(),
                                (policy, progress) -> {
                                    List<Location> entries =
                                            new ArrayList<>(selected.size() > 1 ? selected : List.of());
                                    if (entries.isEmpty()) {
                                        container.list(entries::add, done -> progress.report(0));
                                    }
                                    Extraction extraction = new Extraction(folder);
                                    List<Path> targets = new ArrayList<>();
                                    for (Location entry : entries) {
                                        targets.add(extraction.claim(entry.relativePath()));
                                    }
                                    policy.requireConsent(targets);
                                    return EachFile.write(entries, progress, (i, part, notes) -> {
                                        Extraction.copy(entries.get(i), targets.get(i), policy, part)
                                                .ifPresent(damage ->
                                                        notes.add(entries.get(i).shownName() + ": " + damage));
                                        return List.of(targets.get(i));
                                    });
                                })
                        .start(saved -> {}));
    }
}
