package jiffy.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import jiffy.desktop.Failures;
import jiffy.io.Assets;
import jiffy.io.PlainText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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
        int status = runWithoutParser(arguments, terminal).orElseGet(() -> parseAndRun(arguments, terminal));
        terminal.err().flush();
        terminal.out().flush();
        Optional<IOException> failure = terminal.bytesOut().failure();
        failure.filter(cause -> !StandardOutput.isClosedPipe(cause))
                .ifPresent(cause ->
                        terminal.printError("Standard output could not be written: " + PlainText.causeOf(cause)));
        return failure.isPresent() ? Outcome.REFUSED.status() : status;
    }

    /**
     * Runs {@code check FILE...} or {@code export FILE -o TARGET [--force]} without picocli, which takes as long to start
     * as checking 10,000 frames. For any other command line, or a usage error, it prints nothing and returns empty.
     */
    private static OptionalInt runWithoutParser(List<String> words, Terminal terminal) {
        int count = words.size();
        boolean force = count == 5 && words.get(4).equals("--force");
        try {
            if (count > 1 && words.get(0).equals("check") && hasNoOption(words)) {
                return OptionalInt.of(new CheckCommand(terminal).run(words.subList(1, count)));
            }
            if ((count == 4 || force)
                    && words.get(0).equals("export")
                    && words.get(2).equals("-o")
                    && hasNoOption(List.of(words.get(1), words.get(3)))) {
                return OptionalInt.of(new ExportCommand(terminal, words.get(3), force).run(words.subList(1, 2)));
            }
        } catch (FileCommand.Unparsed usageError) {
            // picocli finds it again, and reports it with the command's help.
        }
        return OptionalInt.empty();
    }

    private static boolean hasNoOption(List<String> words) {
        return words.stream().noneMatch(word -> word.startsWith("-"));
    }

    private static int parseAndRun(List<String> arguments, Terminal terminal) {
        return model(arguments.isEmpty() ? "" : arguments.get(0), terminal).execute(arguments.toArray(String[]::new));
    }

    /** picocli's model of the named command, or of all if the name is none of theirs. */
    public static CommandLine model(String named, Terminal terminal) {
        CommandLine line = new CommandLine(new JiffyCommand());
        addCommands(line, named, terminal);
        line.getCommandSpec()
                .usageMessage()
                .customSynopsis(
                        "jiffy [--fullscreen] [--paused] [--no-loop] [FILE|FOLDER]...",
                        "       jiffy COMMAND [ARGS...]")
                .description("Plays, checks, converts and makes Autodesk Animator FLIC animations.");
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
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("info", () -> new InfoCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("export", () -> new ExportCommand(terminal));
        commands.put("extract", () -> new ExtractCommand(terminal));
        commands.put("make", () -> new MakeCommand(terminal));
        commands.put("framemd5", () -> new FrameMd5Command(terminal));
        commands.put("thumbnail", () -> new ThumbnailCommand(terminal));
        commands.put("register", () -> new RegisterCommand(terminal));
        commands.put("unregister", () -> new RegisterCommand.Undo(terminal));
        commands.put("help", CommandLine.HelpCommand::new);
        boolean all = named.equals("help") || !commands.containsKey(named);
        commands.forEach((name, command) -> {
            if (all || name.equals(named)) {
                line.addSubcommand(name, command.get());
            }
        });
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
