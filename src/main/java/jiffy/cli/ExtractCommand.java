package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.files.archive.ArchiveFolder;
import jiffy.io.Progress;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.write.extract.Extraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code jiffy extract}. */
@Command(description = "Copy the FLICs out of archives and other files, byte for byte.")
final class ExtractCommand extends FileCommand implements Batch.Job {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "The folder to write to.")
    private String folder = "";

    @Option(names = "--force", description = "Replace existing files. An input is never replaced.")
    private boolean force;

    private final WritePolicy policy = new WritePolicy(any -> force);
    private final IdentityHashMap<Input, Path> targets = new IdentityHashMap<>();

    ExtractCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean opensArchives() {
        return true;
    }

    @Override
    @Nullable
    Path outputFolder() {
        return existingFolder(folder);
    }

    @Override
    Outcome run(InputSearch search) {
        if (folder.equals(PipedTarget.ARGUMENT)) {
            throw usageError("extract writes to a folder, and not to standard output");
        }
        List<Input> all = search.all();
        // The loose FLICs in a folder have nothing to be extracted from.
        List<Input> inputs = all.stream()
                .filter(input -> input.inFolder() == null || input.searched())
                .toList();
        try {
            Extraction extraction = new Extraction(FileNames.path(folder));
            for (Input input : inputs.isEmpty() ? all : inputs) {
                targets.put(input, extraction.claim(input.relativePath()));
            }
        } catch (IOException invalid) {
            throw usageError(folder + ": " + Wording.causeOf(invalid));
        }
        all.forEach(input -> input.location().file().ifPresent(policy::protect));
        return Batch.write(terminal, this, policy, inputs.isEmpty() ? all : inputs);
    }

    @Override
    public Report process(Input input, Progress progress) throws IOException {
        if (!(input.location().parent().orElse(null) instanceof ArchiveFolder)) {
            input.location().open().close();
            throw new IOException("This file is not inside another, so it can be used as it is.");
        }
        Path target = requireNonNull(targets.get(input));
        List<String> damage = Extraction.copy(input.location(), target, policy, progress)
                .map(sentence -> input.message("warning: " + sentence))
                .stream()
                .toList();
        return new Report(
                damage.isEmpty() ? Outcome.WHOLE : Outcome.DAMAGED,
                input.displayLabel() + " -> " + SafeText.of(FileNames.text(target)),
                Stream.concat(damage.stream(), Extraction.trackLeftOut(input.location()).map(input::message).stream())
                        .toList());
    }

    @Override
    public Report refuse(Input input, String cause) {
        return new Report(Outcome.REFUSED, "", List.of(input.message("not extracted: " + cause)));
    }
}
