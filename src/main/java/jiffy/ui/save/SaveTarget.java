package jiffy.ui.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.text.FileNames;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.ToastMessage;
import jiffy.write.repaint.Replacement;

/**
 * Where an edit or a repaint is to be saved.
 *
 * @param replaces whether that is the original, of which a copy is then kept
 */
public record SaveTarget(Path path, boolean replaces) {
    public static final String AS_NEW = "Save as a New File…";
    public static final String REPLACE = "Replace the Original";

    /**
     * Asks whether to replace the original or where else to save, after showing the warnings.
     *
     * @param fallback where a new file is suggested if the original lies in no folder
     */
    public static Optional<SaveTarget> ask(
            Prompts prompts, String title, Location original, Stream<String> warnings, Path fallback) {
        // Jiffy does not write into a container.
        Optional<Path> replaceable =
                original.file().filter(any -> original.innerPath().isEmpty());
        String question = Stream.concat(
                        warnings,
                        replaceable.stream()
                                .map(file -> "If you replace " + FileNames.displayName(file)
                                        + ", a copy of it is kept beside it."))
                .collect(Collectors.joining("\n\n"));
        Optional<String> answer = question.isEmpty()
                ? Optional.of(AS_NEW)
                : prompts.choose(question, replaceable.isPresent() ? List.of(AS_NEW, REPLACE) : List.of(AS_NEW));
        return answer.flatMap(chosen -> chosen.equals(REPLACE)
                ? replaceable.map(path -> new SaveTarget(path, true))
                : prompts.fileToSave(title, suggestion(original, fallback)).map(path -> new SaveTarget(path, false)));
    }

    /** Puts a finished file in the original's place, and returns the toast. */
    public ToastMessage replaceWith(Location made, Collection<String> notes, Progress progress) throws IOException {
        String kept =
                "The old one is kept as " + FileNames.displayName(Replacement.replace(path, made, progress)) + ".";
        return WriteTask.saved(
                List.of(path), Stream.concat(Stream.of(kept), notes.stream()).toList());
    }

    private static Path suggestion(Location original, Path fallback) {
        Path beside = original.file().map(FileNames::folderOf).orElse(fallback);
        try {
            String name = FileNames.name(original.relativePath());
            String stem = FileNames.stem(name);
            return beside.resolve(FileNames.path(stem + "-new" + name.substring(stem.length())));
        } catch (IOException invalidHere) {
            return beside.resolve("new.flc");
        }
    }
}
