package jiffy.ui.make;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.read.form.FlicForm;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.FormDialog;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import jiffy.write.make.InputKinds;
import jiffy.write.make.Make;
import jiffy.write.make.MakeOptions;
import jiffy.write.make.input.Notes;

/** File > Make FLIC: asks for pictures and a name, writes the file, and opens it. */
public record MakeAction(Session session, Prompts prompts, Component owner) {

    /** For what was dropped on the window: asks if it is pictures, and otherwise opens it. */
    public void askOrOpen(List<Path> paths) {
        BackgroundTasks.run(
                () -> InputKinds.areOnlyInputs(
                        paths.stream().<Location>map(DiskLocation::new).toList()),
                pictures -> {
                    if (pictures) {
                        ask(paths);
                    } else {
                        session.opener.openPaths(paths);
                    }
                },
                unreadable -> session.opener.openPaths(paths));
    }

    /** Starts with some inputs chosen, or none. */
    public void ask(List<Path> sources) {
        MakeForm form = new MakeForm(session, prompts, owner);
        form.setSources(sources);
        ask(form);
    }

    /** The form comes back as it was until a file has been written, or it is cancelled itself. */
    private void ask(MakeForm form) {
        while (FormDialog.ask(owner, "Make FLIC", form, "Make…")) {
            Optional<Path> target =
                    prompts.fileToSave("Save FLIC", suggestion(form.sources().get(0), form.options()));
            if (target.isPresent()) {
                make(form, target.get());
                return;
            }
        }
        form.close();
    }

    private static Path suggestion(Path first, MakeOptions options) {
        String original = options.like() == null
                ? options.namedForm().map(FlicForm::extension).orElse("")
                : FileNames.extension(options.like().name());
        String extension = Stream.of(options.extension(), original)
                .filter(each -> each.matches("\\w+"))
                .findFirst()
                .orElse("flc");
        String stem = FileNames.stem(FileNames.name(first)).replaceFirst("-\\d{4,}$", "");
        try {
            return FileNames.folderOf(first).resolve(FileNames.path(stem + "-new." + extension));
        } catch (IOException invalidHere) {
            return FileNames.folderOf(first).resolve("new." + extension);
        }
    }

    private void make(MakeForm form, Path named) {
        List<Path> sources = form.sources();
        MakeOptions chosen = form.options();
        String typed = FileNames.extension(FileNames.name(named));
        // A game's file may have any extension, but a standard FLIC gets the one of its kind.
        String missing = !chosen.extension().isEmpty() && !chosen.extension().equals(typed)
                ? "." + chosen.extension()
                : typed.isEmpty() && chosen.like() == null ? ".flc" : "";
        Path target = FileNames.append(named, missing).orElse(named);
        String extension = FileNames.extension(FileNames.name(target));
        Make make = new Make(
                sources.stream().<Location>map(DiskLocation::new).toList(), chosen.withExtension(extension), target);
        AtomicReference<Notes> notes = new AtomicReference<>(new Notes());
        WriteTask.Work work = (policy, progress) -> {
            notes.set(make.run(policy, progress));
            return WriteTask.saved(List.of(target), List.of());
        };
        new WriteTask(session, prompts, owner, FileNames.displayName(target), work).start(saved -> {
            if (saved) {
                form.close();
                session.opener.open(target);
                session.opener.whenOpened(() -> report(target, requireNonNull(notes.get())));
            } else {
                // Later, so that the reason is on show first.
                EventQueue.invokeLater(() -> ask(form));
            }
        });
    }

    /** A loss gets a banner, which stays, and not a toast that looks like any success. */
    private void report(Path target, Notes notes) {
        if (notes.losses().isEmpty()) {
            session.showSuccess(WriteTask.saved(List.of(target), notes.remarks()));
        } else {
            String text = FileNames.displayName(target) + " was saved with losses. " + String.join(" ", notes.all());
            session.showNotice(new Notice(Notice.Severity.WARNING, text, Notice.Action.NONE));
        }
    }
}
