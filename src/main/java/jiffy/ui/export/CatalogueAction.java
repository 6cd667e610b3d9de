package jiffy.ui.export;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jiffy.batch.FileSearch;
import jiffy.batch.Input;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.game.UnitFolder;
import jiffy.io.Progress;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.Session;
import jiffy.ui.state.ToastMessage;
import jiffy.write.catalogue.Catalogue;
import jiffy.write.catalogue.Entry;

/** Catalogues the folder whose thumbnails are on show. */
public record CatalogueAction(Session session, Prompts prompts, Component owner) {
    public void bind(Commands commands) {
        commands.bind(Command.CATALOGUE, () -> session.window.browsing.get().ifPresent(this::ask))
                .enabledWhen(() -> session.window.browsing.get().isPresent(), session.window.browsing);
    }

    private void ask(Folder shown) {
        // A unit's files lie beside its INI.
        Location location = shown instanceof UnitFolder
                ? shown.location().parent().orElse(shown).location()
                : shown.location();
        prompts.folderToOpen(
                        "Write the Catalogue into Folder",
                        location.file().map(FileNames::folderOf).orElse(null))
                .ifPresent(folder -> new WriteTask(
                                session,
                                prompts,
                                owner,
                                "The catalogue",
                                (policy, progress) -> write(location, folder, policy, progress))
                        .start(saved -> {}));
    }

    private static ToastMessage write(Location location, Path folder, WritePolicy policy, Progress progress)
            throws IOException {
        try (Catalogue catalogue = Catalogue.create(folder, policy)) {
            List<Input> inputs = new ArrayList<>();
            FileSearch search =
                    new FileSearch(true, folder.resolve(Catalogue.PICTURES), inputs::add, status -> progress.report(0));
            search.search(location.address().map(FileNames::text).orElse(location.name()), location);
            for (int i = 0; i < inputs.size(); i++) {
                double done = i;
                catalogue.add(Entry.of(inputs.get(i), true, part -> progress.report((done + part) / inputs.size())));
            }
            String totals = catalogue.commit(location.name(), search.warnings());
            return WriteTask.saved(
                    List.of(folder.resolve(Catalogue.PAGE)),
                    Stream.concat(
                                    Stream.of(totals),
                                    search.warnings().stream().limit(1).map(SafeText::of))
                            .toList());
        }
    }
}
