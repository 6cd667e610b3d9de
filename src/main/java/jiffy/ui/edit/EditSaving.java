package jiffy.ui.edit;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.edit.Edit;
import jiffy.edit.Step;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.game.ActionLocation;
import jiffy.game.GameFiles;
import jiffy.game.UnitIni;
import jiffy.io.staging.TemporaryFile;
import jiffy.io.text.FileNames;
import jiffy.ui.command.Prompts;
import jiffy.ui.save.SaveTarget;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Editing;
import jiffy.ui.state.Session;
import jiffy.ui.state.ToastMessage;
import jiffy.write.edit.EditSaver;
import jiffy.write.edit.UnitEditor;
import jiffy.write.export.ExportFormat;
import jiffy.write.make.MakeOptions;
import jiffy.write.make.input.Notes;

/** Asks how the window's edit is to be saved, and saves it. */
record EditSaving(Session session, Prompts prompts, Component owner) {
    static final String WHOLE_UNIT = "Save the Whole Unit…";
    static final String ONE_ACTION = "Only This Action…";

    /** The file that an edit is of, and whether another has taken its name since. */
    private record Source(Location animation, boolean replaced) {}

    /** @param saved is run once it has been written */
    void save(Editing editing, Runnable saved) {
        Step colours = editing.present().colourSteps();
        if (colours != null && editing.file() instanceof ActionLocation action) {
            Optional<String> answer = prompts.choose(
                    "Every action can get these colours. The unit is then saved into another folder, with its INI and sounds.",
                    List.of(WHOLE_UNIT, ONE_ACTION));
            if (!answer.equals(Optional.of(ONE_ACTION))) {
                answer.flatMap(whole -> prompts.folderToOpen("Save the Unit into Folder", session.folder()))
                        .ifPresent(folder -> saveUnit(action, colours, folder, saved));
                return;
            }
        }
        BackgroundTasks.run(
                () -> new Source(
                        GameFiles.animationOf(editing.file()),
                        editing.saved() == null
                                && editing.present()
                                        .edit()
                                        .sources()
                                        .get(0)
                                        .source()
                                        .isReplaced()),
                source -> saveFile(editing, source, saved),
                failure -> saveFile(editing, new Source(editing.file(), false), saved));
    }

    private void saveFile(Editing editing, Source source, Runnable saved) {
        Edit edit = editing.present().edit();
        Stream<String> warnings = Stream.concat(
                Stream.of("Something else has replaced " + source.animation().displayName()
                                + " since it was opened. The edit is of the earlier version.")
                        .filter(any -> source.replaced()),
                editing.warningsIn(session).stream());
        SaveTarget.ask(
                        prompts,
                        "Save the Edit",
                        source.animation(),
                        warnings,
                        Path.of("").toAbsolutePath())
                .ifPresent(target -> start(FileNames.displayName(target.path()), saved, (policy, progress) -> {
                    if (!target.replaces()) {
                        source.animation().file().ifPresent(policy::protect);
                        Path path = withFlicExtension(target.path(), edit);
                        return WriteTask.saved(
                                List.of(path),
                                EditSaver.save(edit, path, policy, progress).all());
                    }
                    try (TemporaryFile made = new TemporaryFile("edit")) {
                        Notes notes = EditSaver.save(edit, made.path(), policy, part -> progress.report(0.9 * part));
                        return target.replaceWith(
                                new DiskLocation(made.path()), notes.all(), part -> progress.report(0.9 + 0.1 * part));
                    }
                }));
    }

    /** A name such as x.gif would misstate the content. */
    private static Path withFlicExtension(Path path, Edit edit) throws IOException {
        String extension = FileNames.extension(FileNames.name(path));
        boolean misleads = extension.isEmpty()
                || (ExportFormat.ofFile(path).isPresent() && !MakeOptions.EXTENSIONS.contains(extension));
        return misleads
                ? FileNames.path(FileNames.text(path) + "." + edit.form().extension())
                : path;
    }

    private void saveUnit(ActionLocation action, Step colours, Path folder, Runnable saved) {
        start("The unit", saved, (policy, progress) -> {
            UnitIni unit =
                    UnitIni.read(action.ini()).orElseThrow(() -> new IOException("Its INI can no longer be read."));
            Notes notes = UnitEditor.write(unit, colours, folder, policy, progress);
            return new ToastMessage(
                    "Saved the unit in " + FileNames.displayName(folder) + ". " + String.join(" ", notes.all()),
                    Optional.of(folder.resolve(FileNames.path(unit.location().name()))));
        });
    }

    private void start(String subject, Runnable saved, WriteTask.Work work) {
        new WriteTask(session, prompts, owner, subject, work).start(written -> {
            if (written) {
                saved.run();
            }
        });
    }
}
