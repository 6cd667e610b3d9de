package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import jiffy.io.FileNames;
import jiffy.location.StandardInput;
import org.jspecify.annotations.Nullable;

/** Decides between the window and a command without picocli, whose loading would delay the first picture. */
public final class Arguments {
    private static final Set<String> COMMANDS =
            Set.of("framemd5", "info", "check", "export", "register", "unregister", "help");

    private Arguments() {}

    /**
     * The arguments with their accents intact. Under the POSIX locale Java has already lost them, but Linux still has
     * the bytes.
     */
    public static List<String> recover(String[] arguments) {
        List<String> given = List.of(arguments);
        if (String.join("", given).indexOf(0xFFFD) < 0) {
            return given;
        }
        try {
            List<String> all =
                    List.of(new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1));
            return all.size() > given.size() ? all.subList(all.size() - 1 - given.size(), all.size() - 1) : given;
        } catch (IOException notLinux) {
            return given;
        }
    }

    /**
     * The files for the window, or null where the arguments are a command. A lone argument that names a file is that
     * file, even if it looks like a command or an option.
     */
    public static @Nullable List<String> windowFiles(List<String> arguments) {
        if (arguments.isEmpty()) {
            return arguments;
        }
        String first = arguments.get(0);
        if (first.equals("--")) {
            return arguments.subList(1, arguments.size());
        }
        if (arguments.size() == 1 && test(first, Files::isRegularFile)) {
            return arguments;
        }
        boolean hasOption = false;
        for (String argument : arguments) {
            hasOption |= isUnknownOption(argument);
        }
        // A mistyped command should get its usage error, not a window.
        boolean mistyped = arguments.size() > 1 && !test(first, Files::exists);
        return COMMANDS.contains(first) || hasOption || mistyped ? null : arguments;
    }

    /** Whether a word that no option claims begins with a dash and names no file. */
    static boolean isUnknownOption(String argument) {
        return argument.startsWith("-") && !argument.equals(StandardInput.ARGUMENT) && !test(argument, Files::exists);
    }

    private static boolean test(String argument, Predicate<Path> test) {
        try {
            return test.test(FileNames.path(argument));
        } catch (IOException invalid) {
            return false;
        }
    }
}
