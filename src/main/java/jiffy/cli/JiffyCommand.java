package jiffy.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.batch.Outcome;
import jiffy.io.Assets;
import jiffy.io.Failures;
import jiffy.io.text.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the command line. */
@Command(
        name = "jiffy",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = JiffyCommand.Version.class,
        exitCodeListHeading = "%nExit status (with several files, the worst: 1 over 3 over 0):%n",
        exitCodeList = {"0:Whole", "1:Refused, or not written", "2:Usage error", "3:Damaged"})
public final class JiffyCommand {
    private static final int USAGE_ERROR = 2;

    private JiffyCommand() {}

    /** Runs a command line, and returns its exit status. */
    public static int run(List<String> arguments, Terminal terminal) {
        int status =
                model(arguments.isEmpty() ? "" : arguments.get(0), terminal).execute(arguments.toArray(String[]::new));
        terminal.err().flush();
        terminal.out().flush();
        Optional<IOException> failure = terminal.bytesOut().failure();
        failure.filter(cause -> terminal.bytesOut().isFile())
                .ifPresent(cause ->
                        terminal.printError("Standard output could not be written: " + Wording.causeOf(cause)));
        return failure.isPresent() ? Outcome.REFUSED.status() : status;
    }

    /** picocli's model of the named command, or of all if the name is none of theirs. */
    public static CommandLine model(String named, Terminal terminal) {
        // Otherwise picocli starts by looking for Groovy, and by loading the types of dates and databases.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        CommandLine line = new CommandLine(new JiffyCommand());
        addCommands(line, named, terminal);
        line.getCommandSpec()
                .usageMessage()
                .customSynopsis("jiffy " + windowSynopsis() + " [FILE|FOLDER]...", "       jiffy COMMAND [ARGS...]")
                .description("Plays, checks, catalogues, edits, converts and makes Autodesk Animator FLIC animations.");
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    terminal.printError(Failures.report(failure));
                    return Outcome.REFUSED.status();
                })
                .setParameterExceptionHandler((error, given) -> reportUsage(error, terminal));
        line.getSubcommands().values().forEach(command -> command.setUnmatchedOptionsArePositionalParams(true));
        return line;
    }

    /** Adds only the named command, if there is one: reading the others' annotations would delay every run. */
    private static void addCommands(CommandLine line, String named, Terminal terminal) {
        Optional<Subcommand> only = Subcommand.named(named);
        for (Subcommand command : only.map(List::of).orElse(List.of(Subcommand.values()))) {
            line.addSubcommand(command.word(), command.create(terminal));
        }
        if (only.isEmpty()) {
            line.addSubcommand(Subcommand.HELP, new CommandLine.HelpCommand());
            Stream.of(WindowFlag.values()).forEach(flag -> addWindowFlag(line, flag));
        }
    }

    /** The window's flags are only described here. A line that reaches picocli with one also has a command. */
    private static void addWindowFlag(CommandLine line, WindowFlag flag) {
        line.getCommandSpec()
                .addOption(OptionSpec.builder(flag.flag)
                        .description(flag.description)
                        .arity("0")
                        .parameterConsumer((words, option, command) -> {
                            throw new ParameterException(
                                    line, flag.flag + " is for the window, and goes only with files");
                        })
                        .build());
    }

    private static String windowSynopsis() {
        return Stream.of(WindowFlag.values()).map(each -> "[" + each.flag + "]").collect(Collectors.joining(" "));
    }

    private static int reportUsage(ParameterException error, Terminal terminal) {
        String help = error.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        String sentence = error.getMessage();
        if (error instanceof UnmatchedArgumentException unmatched
                && error.getCommandLine().getParent() == null
                && !unmatched.isUnknownOption()) {
            sentence =
                    "There is no command or file '" + unmatched.getUnmatched().get(0) + "'"
                            + unmatched.getSuggestions().stream()
                                    .findFirst()
                                    .map(near -> "; did you mean '" + near + "'?")
                                    .orElse("");
        }
        terminal.printError(sentence + " (see '" + help + "')");
        return USAGE_ERROR;
    }

    /** Gives picocli the release. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"jiffy " + Assets.version()};
        }
    }
}
