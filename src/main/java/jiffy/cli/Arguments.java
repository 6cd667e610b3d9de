package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jiffy.files.disk.Locations;
import jiffy.files.location.Location;
import jiffy.files.location.StandardInput;
import jiffy.io.Platform;
import jiffy.io.text.FileNames;
import jiffy.ui.LaunchRequest;
import org.jspecify.annotations.Nullable;

/** Decides between the window and a command without picocli, whose loading would delay the first picture. */
public final class Arguments {

    private Arguments() {}

    /**
     * The arguments with their accents intact. Under the POSIX locale Java has already lost them, but Linux still has
     * the bytes.
     */
    public static List<String> recover(String[] arguments) {
        List<String> given = List.of(arguments);
        if (Platform.current() == Platform.WINDOWS) {
            return onWindows(given);
        }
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

    private static List<String> onWindows(List<String> given) {
        List<String> typed = List.of(System.getProperty("sun.java.command", "").split(" ", -1));
        boolean whole = !FileNames.mayHaveLostLetters();
        return (whole ? given : WindowsFileNames.undoExpansion(given, typed))
                .stream()
                        .map(word -> word.equals("/?") ? "--help" : whole ? word : WindowsFileNames.recover(word))
                        .toList();
    }

    /**
     * What the window is to open, or null where the arguments are a command. A lone argument that names a file is that
     * file, even if it looks like a command or an option.
     */
    public static @Nullable LaunchRequest windowRequest(List<String> arguments) {
        int dashes = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        boolean loneFile = arguments.size() == 1 && test(arguments.get(0), Files::isRegularFile);
        List<String> words = new ArrayList<>(arguments.subList(0, dashes));
        List<String> flags = loneFile ? List.of() : List.copyOf(words);
        words.removeIf(word -> !loneFile && WindowFlag.exists(word));
        if (!loneFile && !words.isEmpty() && isCommand(words)) {
            return null;
        }
        words.addAll(arguments.subList(Math.min(dashes + 1, arguments.size()), arguments.size()));
        Location piped = new StandardInput(System.in);
        List<Location> files = new ArrayList<>();
        for (String word : Wildcards.expand(words)) {
            files.add(Locations.parse(word, piped));
        }
        return new LaunchRequest(
                files,
                flags.contains(WindowFlag.FULL_SCREEN.flag),
                flags.contains(WindowFlag.PAUSED.flag),
                !flags.contains(WindowFlag.NO_LOOP.flag));
    }

    /** A plain word that names no file is a mistyped command, and should get a usage error and no window. */
    private static boolean isCommand(List<String> words) {
        for (String word : words) {
            if (isUnknownOption(word)) {
                return true;
            }
        }
        String first = words.get(0);
        return first.matches("[\\p{L}\\d_][\\p{L}\\d_-]*")
                && (!test(first, Files::exists)
                        || first.equals(Subcommand.HELP)
                        || Subcommand.named(first).isPresent());
    }

    /** Whether a word that no option claims begins with a dash and names no file. */
    static boolean isUnknownOption(String argument) {
        return argument.startsWith("-")
                && !argument.equals(StandardInput.ARGUMENT)
                && !argument.startsWith("-!/")
                && !test(argument, Files::exists);
    }

    private static boolean test(String argument, Predicate<Path> test) {
        try {
            return test.test(FileNames.path(argument));
        } catch (IOException invalid) {
            return false;
        }
    }
}
