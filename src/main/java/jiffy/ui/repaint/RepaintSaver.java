package jiffy.ui.repaint;

import java.awt.Component;
import java.util.List;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.io.text.FileNames;
import jiffy.ui.command.Prompts;
import jiffy.ui.save.SaveTarget;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Repaint;
import jiffy.ui.state.Session;
import jiffy.write.make.input.Notes;
import jiffy.write.repaint.RepaintFolder;

/** Saves a repaint: as a new file, or in the original's place after keeping a copy. It reads the pictures afresh. */
record RepaintSaver(Session session, Prompts prompts, Component owner) {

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
        Stream<String> warnings = Stream.concat(
                Stream.of(outdated(original)).filter(any -> source.changed()), repaint.warningsIn(session).stream());
        SaveTarget.ask(prompts, "Save the Repaint", original, warnings, folder.path())
                .ifPresent(target -> {
                    WriteTask.Work work = (policy, progress) -> {
                        if (target.replaces()) {
                            Notes notes = folder.rebuild(part -> progress.report(0.9 * part));
                            folder.noteSaved();
                            return target.replaceWith(
                                    folder.repainted(), notes.losses(), part -> progress.report(0.9 + 0.1 * part));
                        }
                        // Only the other answer keeps a copy of it.
                        original.file().ifPresent(policy::protect);
                        return WriteTask.saved(
                                List.of(target.path()),
                                folder.make(target.path(), policy, progress).losses());
                    };
                    new WriteTask(session, prompts, owner, FileNames.displayName(target.path()), work)
                            .start(written -> {
                                if (written) {
                                    saved.run();
                                }
                            });
                });
    }
}
