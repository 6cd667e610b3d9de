package jiffy.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jiffy.document.Document;
import jiffy.engine.Animation;
import jiffy.engine.Folders;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * A file to process.
 *
 * @param label the path as it was given, or as it follows from a given folder
 * @param path null where the argument leads to no file
 * @param inFolder the path below the folder that was given; null for a file given by name
 * @param obstacle why there is no path
 */
record Input(String label, @Nullable Path path, @Nullable Path inFolder, String obstacle) {
    /** Takes files as they are, and searches folders at every depth, in natural order. */
    static List<Input> expand(List<String> arguments) {
        List<Input> inputs = new ArrayList<>();
        for (String argument : arguments) {
            try {
                Path path = FileNames.path(argument);
                if (argument.isEmpty() || !Files.isDirectory(path)) {
                    inputs.add(new Input(argument, path, null, ""));
                    continue;
                }
                int before = inputs.size();
                search(path, path, inputs);
                if (inputs.size() == before) {
                    inputs.add(new Input(argument, null, null, "The folder holds no file that Jiffy knows."));
                }
            } catch (IOException invalid) {
                inputs.add(new Input(argument, null, null, PlainText.causeOf(invalid)));
            }
        }
        return inputs;
    }

    /** A file named as a FLIC is taken even if it is none, so that a ruined one is reported and not passed over. */
    private static void search(Path root, Path folder, List<Input> inputs) {
        try {
            for (Path entry : Folders.entries(folder)) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    search(root, entry, inputs);
                } else if (Folders.hasFlicExtension(entry) || Folders.isRecognised(entry)) {
                    inputs.add(new Input(FileNames.text(entry), entry, root.relativize(entry), ""));
                }
            }
        } catch (IOException unreadable) {
            inputs.add(new Input(FileNames.text(folder), null, null, PlainText.causeOf(unreadable)));
        }
    }

    Animation open() throws IOException {
        if (path == null) {
            throw new IOException(obstacle);
        }
        return Animation.open(path);
    }

    /** The label, safe to print. */
    String shown() {
        return PlainText.of(label);
    }

    /** A sentence about this file, for standard error. */
    String says(String sentence) {
        return label + ": " + sentence;
    }

    /** A line for standard error for each warning that a document has so far. */
    List<String> warningsOf(Document document) {
        return document.problems().warnings().stream()
                .map(warning -> says("warning: " + warning))
                .toList();
    }
}
