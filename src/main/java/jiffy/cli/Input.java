package jiffy.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jiffy.document.Document;
import jiffy.document.IndexScope;
import jiffy.engine.Animation;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.location.DiskLocation;
import jiffy.location.Folders;
import jiffy.location.Location;
import jiffy.location.StandardInput;
import jiffy.location.UnreadableLocation;
import org.jspecify.annotations.Nullable;

/**
 * A file to process.
 *
 * @param label the path as it was given, or as it follows from a given folder
 * @param inFolder the path below the folder that was given; null for a file given by name
 */
record Input(String label, Location location, @Nullable Path inFolder) {

    /** Takes files as they are, and searches folders at every depth, in natural order, but for one to leave out. */
    static List<Input> expand(List<String> arguments, Terminal terminal, @Nullable Path leftOut) {
        List<Input> inputs = new ArrayList<>();
        for (String argument : arguments) {
            try {
                Path path = FileNames.path(argument);
                int before = inputs.size();
                if (argument.equals(StandardInput.ARGUMENT)) {
                    inputs.add(new Input(argument, terminal.in(), null));
                } else if (argument.isEmpty() || !Files.isDirectory(path)) {
                    inputs.add(new Input(argument, new DiskLocation(path), null));
                } else {
                    search(path, path, leftOut, inputs);
                }
                if (inputs.size() == before) {
                    inputs.add(failed(argument, "The folder holds no file that Jiffy knows."));
                }
            } catch (IOException invalid) {
                inputs.add(failed(argument, PlainText.causeOf(invalid)));
            }
        }
        return inputs;
    }

    private static void search(Path root, Path folder, @Nullable Path leftOut, List<Input> inputs) {
        try {
            for (Path entry : Folders.entries(folder)) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    if (leftOut == null || !Files.isSameFile(entry, leftOut)) {
                        search(root, entry, leftOut, inputs);
                    }
                } else if (Folders.isWanted(new DiskLocation(entry))) {
                    inputs.add(new Input(FileNames.text(entry), new DiskLocation(entry), root.relativize(entry)));
                }
            }
        } catch (IOException unreadable) {
            inputs.add(failed(FileNames.text(folder), PlainText.causeOf(unreadable)));
        }
    }

    private static Input failed(String label, String reason) {
        return new Input(label, new UnreadableLocation("unreadable", reason), null);
    }

    Animation open() throws IOException {
        return Animation.open(location, IndexScope.WHOLE_FILE);
    }

    /** The label, safe to print. */
    String shown() {
        return PlainText.of(label);
    }

    /** A sentence about this file, for standard error. */
    String message(String sentence) {
        return label + ": " + sentence;
    }

    /** A line for standard error for each warning that a document has so far. */
    List<String> warningsOf(Document document) {
        return document.problems().warnings().stream()
                .map(warning -> message("warning: " + warning))
                .toList();
    }
}
