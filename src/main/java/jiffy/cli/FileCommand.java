package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import jiffy.batch.Outcome;
import jiffy.io.text.FileNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands that take files share. */
abstract class FileCommand implements Callable<Integer> {
    protected final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Files, recognised by content; folders or containers to search; entries such as a.zip!/b.flc; or - for standard input.")
    private List<String> arguments = List.of();

    @Option(
            names = "--archives",
            description = "In folders, also search ZIPs and other files for the FLICs inside them.")
    private boolean archives;

    @Spec
    private @Nullable CommandSpec spec;

    FileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract Outcome run(InputSearch inputs);

    final List<String> arguments() {
        return arguments;
    }

    boolean opensArchives() {
        return archives;
    }

    @Override
    public final Integer call() {
        refuseUnknownOptions(requireNonNull(spec), arguments);
        try (InputSearch search =
                new InputSearch(Wildcards.expand(arguments), terminal, opensArchives(), outputFolder())) {
            Outcome outcome = run(search);
            search.files().warnings().forEach(terminal::printError);
            return outcome.orWorse(search.files().outcome()).status();
        }
    }

    /** picocli passes unknown options on as files, so that a file can be named -x. Those that name none are errors. */
    static void refuseUnknownOptions(CommandSpec spec, List<String> files) {
        boolean dashesAreFiles =
                spec.commandLine().getParseResult().originalArgs().contains("--");
        for (String file : files) {
            if (!dashesAreFiles && Arguments.isUnknownOption(file)) {
                throw new ParameterException(spec.commandLine(), "Unknown option: '" + file + "'");
            }
        }
    }

    /** A path if it is an existing folder, and otherwise null. */
    static @Nullable Path existingFolder(String text) {
        try {
            return Optional.of(FileNames.path(text)).filter(Files::isDirectory).orElse(null);
        } catch (IOException invalid) {
            return null;
        }
    }

    /** The folder that the command writes to, which a search must not enter. */
    @Nullable
    Path outputFolder() {
        return null;
    }

    final ParameterException usageError(String sentence) {
        return new ParameterException(requireNonNull(spec).commandLine(), sentence);
    }
}
