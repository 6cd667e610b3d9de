package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.files.disk.Locations;
import jiffy.io.Progress;
import jiffy.io.staging.ExistingFilesException;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.write.catalogue.Catalogue;
import jiffy.write.catalogue.CatalogueTable;
import jiffy.write.catalogue.Entry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code jiffy catalogue}. */
@Command(description = "List a collection as a page of pictures and a table: what is there, damaged, or there twice.")
final class CatalogueCommand extends FileCommand implements Batch.Job {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "The folder for index.html, its pictures and catalogue.csv; or - to print only the table.")
    private String target = "";

    @Option(names = "--force", description = "Replace an earlier catalogue.")
    private boolean force;

    private final WritePolicy policy = new WritePolicy(any -> force);

    /** Those that have been read, and whose turn has not come. */
    private final Map<Input, Entry> waiting = Collections.synchronizedMap(new IdentityHashMap<>());

    private final CatalogueTable printed = new CatalogueTable();
    private @Nullable Catalogue catalogue;

    CatalogueCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean opensArchives() {
        return true;
    }

    @Override
    @Nullable
    Path outputFolder() {
        return folder().resolve(Catalogue.PICTURES);
    }

    private Path folder() {
        try {
            return FileNames.path(target);
        } catch (IOException invalid) {
            throw usageError(target + ": " + Wording.causeOf(invalid));
        }
    }

    @Override
    Outcome run(InputSearch search) {
        if (target.equals(PipedTarget.ARGUMENT)) {
            terminal.out().print(CatalogueTable.HEADING + "\n");
            return new Batch(terminal, this, false).run(search);
        }
        try (policy;
                Catalogue written = Catalogue.create(folder(), policy)) {
            catalogue = written;
            Outcome outcome = new Batch(terminal, this, false).run(search);
            String totals = written.commit(title(), search.files().warnings());
            terminal.out().print(SafeText.of(FileNames.text(folder().resolve(Catalogue.PAGE))) + ": " + totals + "\n");
            return outcome;
        } catch (ExistingFilesException exist) {
            return fail(exist.getMessage() + " Give --force to replace " + exist.pronoun() + ".");
        } catch (IOException failure) {
            return fail(Wording.causeOf(failure));
        } catch (UncheckedIOException failure) {
            return fail(Wording.causeOf(requireNonNull(failure.getCause())));
        }
    }

    private String title() {
        List<String> names = arguments().stream()
                .map(argument -> Locations.parse(argument, terminal.in()).name())
                .toList();
        return names.size() > 3 ? names.get(0) + " and " + (names.size() - 1) + " more" : String.join(", ", names);
    }

    private Outcome fail(String cause) {
        terminal.printError(target + ": no catalogue: " + cause);
        return Outcome.REFUSED;
    }

    @Override
    public Report process(Input input, Progress progress) {
        input.location().file().ifPresent(policy::protect);
        return keep(Entry.of(input, catalogue != null, progress));
    }

    @Override
    public Report refuse(Input input, String cause) {
        return keep(Entry.refused(input, cause));
    }

    private Report keep(Entry entry) {
        waiting.put(entry.input(), entry);
        return new Report(entry.outcome(), "", List.of());
    }

    @Override
    public Report inTurn(Input input, Report report) {
        Entry entry = requireNonNull(waiting.remove(input));
        if (catalogue == null) {
            return new Report(entry.outcome(), printed.add(entry).text(), List.of());
        }
        try {
            catalogue.add(entry);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Report(
                entry.outcome(),
                "",
                entry.outcome() == Outcome.REFUSED ? List.of(input.message("refused: " + entry.problem())) : List.of());
    }
}
