package jiffy.ui.repaint;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.io.Progress;
import jiffy.io.text.FileNames;
import jiffy.ui.command.Prompts;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Repaint;
import jiffy.ui.state.Session;
import jiffy.ui.state.ToastMessage;
import jiffy.write.make.input.Notes;
import jiffy.write.repaint.RepaintFolder;
import jiffy.write.repaint.Replacement;

/** Saves a repaint: as a new file, or in the original's place after keeping a copy. It reads the pictures afresh. */
record RepaintSaver(Session session, Prompts prompts, Component owner) {
    static final String AS_NEW = "Save as a New File…";
    static final String REPLACE = "Replace the Original";

    static String outdated(Location file) {
        return "Something else has changed " + file.displayName()
                + " since this repaint began. The repaint is of the earlier version, and lacks those changes.";
    }

    /** The file that a repaint is of, and whether that is no longer what it began from. */
    private record Source(Location animation, boolean changed) {}

    /** @param saved is run once the file has been written */
    void save(Repaint repaint, RepaintFolder folder, Runnable saved) {
        BackgroundTasks.run(
                () -> new Source(GameFiles.animationOf(repaint.file()), folder.isOutdatedBy(repaint.file())),
                source -> ask(repaint, folder, source, saved),
                failure -> ask(repaint, folder, new Source(repaint.file(), false), saved));
    }

    private void ask(Repaint repaint, RepaintFolder folder, Source source, Runnable saved) {
        Location original = source.animation();
        // Jiffy does not write into a container.
        Optional<Path> replaceable =
                original.file().filter(any -> original.innerPath().isEmpty());
        String question = Stream.concat(
                        Stream.concat(
                                Stream.of(outdated(original)).filter(any -> source.changed()),
                                repaint.warningsIn(session).stream()),
                        replaceable.stream()
                                .map(file -> "If you replace " + FileNames.displayName(file)
                                        + ", a copy of it is kept beside it."))
                .collect(Collectors.joining("\n\n"));
        Optional<String> answer = question.isEmpty()
                ? Optional.of(AS_NEW)
                : prompts.choose(question, replaceable.isPresent() ? List.of(AS_NEW, REPLACE) : List.of(AS_NEW));
        Optional<Path> target = answer.flatMap(chosen -> chosen.equals(REPLACE)
                ? replaceable
                : prompts.fileToSave("Save the Repaint", suggestion(folder, original)));
        if (target.isEmpty()) {
            return;
        }
        boolean replaces = answer.get().equals(REPLACE);
        WriteTask.Work work = (policy, progress) -> {
            if (replaces) {
                return replace(folder, target.get(), progress);
            }
            // Only the other answer keeps a copy of it.
            original.file().ifPresent(policy::protect);
            return WriteTask.saved(
                    List.of(target.get()),
                    folder.make(target.get(), policy, progress).losses());
        };
        new WriteTask(session, prompts, owner, FileNames.displayName(target.get()), work).start(written -> {
            if (written) {
                saved.run();
            }
        });
    }

    private static ToastMessage replace(RepaintFolder folder, Path original, Progress progress) throws IOException {
        Notes notes = folder.rebuild(part -> progress.report(0.9 * part));
        folder.noteSaved();
        Path backup = Replacement.replace(original, folder.repainted(), part -> progress.report(0.9 + 0.1 * part));
        String kept = "The old one is kept as " + FileNames.displayName(backup) + ".";
        return WriteTask.saved(
                List.of(original),
                Stream.concat(Stream.of(kept), notes.losses().stream()).toList());
    }

    private static Path suggestion(RepaintFolder folder, Location original) {
        Path beside = original.file().map(FileNames::folderOf).orElse(folder.path());
        String stem = FileNames.stem(folder.fileName());
        try {
            return beside.resolve(
                    FileNames.path(stem + "-new" + folder.fileName().substring(stem.length())));
        } catch (IOException invalidHere) {
            return beside.resolve("new.flc");
        }
    }
}
