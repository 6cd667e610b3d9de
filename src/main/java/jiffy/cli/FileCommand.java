package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands that take files share. */
abstract class FileCommand implements Callable<Integer> {
    protected final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files, recognised by content; folders to search; or - for standard input.")
    private List<String> arguments = List.of();

    @Spec
    private @Nullable CommandSpec spec;

    FileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract Outcome run(List<Input> inputs);

    @Override
    public final Integer call() {
        // picocli passes unknown options on as files, so that a file can be named -x. Those that name none are errors.
        boolean dashesAreFiles = requireNonNull(spec)
                .commandLine()
                .getParseResult()
                .originalArgs()
                .contains("--");
        for (String argument : arguments) {
            if (!dashesAreFiles && Arguments.isUnknownOption(argument)) {
                throw usageError("Unknown option: '" + argument + "'");
            }
        }
        return run(Input.expand(arguments, terminal, outputFolder())).status();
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
