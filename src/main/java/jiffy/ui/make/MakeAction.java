package jiffy.ui.make;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.FormDialog;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.Session;
import jiffy.ui.state.ToastMessage;
import jiffy.write.make.Make;
import jiffy.write.make.MakeOptions;

/** File > Make FLIC: asks for pictures and a name, writes the file, and opens it. */
public final class MakeAction {
    private final Session session;
    private final Prompts prompts;
    private final Component owner;

    /** Opening a file clears the toast, so the one about the new file is shown again after that. */
    private Optional<ToastMessage> pending = Optional.empty();

    public MakeAction(Session session, Prompts prompts, Component owner) {
        this.session = session;
        this.prompts = prompts;
        this.owner = owner;
    }

    public void bind(Commands commands) {
        commands.bind(Command.MAKE, this::ask);
        session.opening.watch(opening -> {
            if (!opening && pending.isPresent()) {
                session.toast.set(pending);
                pending = Optional.empty();
            }
        });
    }

    private void ask() {
        MakeForm form = new MakeForm(session, prompts);
        if (FormDialog.ask(owner, "Make FLIC", form, "Make…")) {
            MakeOptions options = form.options();
            Path first = form.sources().get(0);
            prompts.fileToSave("Save FLIC", suggestion(first, options))
                    .ifPresent(target -> make(form.sources(), options, target));
        }
    }

    private static Path suggestion(Path first, MakeOptions options) {
        String original =
                options.like() == null ? "" : FileNames.extension(options.like().name());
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

    private void make(List<Path> sources, MakeOptions chosen, Path named) {
        String typed = FileNames.extension(FileNames.name(named));
        // A game's file may have any extension, but a standard FLIC gets the one of its kind.
        String missing = !chosen.extension().isEmpty() && !chosen.extension().equals(typed)
                ? "." + chosen.extension()
                : typed.isEmpty() && chosen.like() == null ? ".flc" : "";
        Path target = FileNames.append(named, missing).orElse(named);
        String extension = FileNames.extension(FileNames.name(target));
        Make make = new Make(
                sources.stream().<Location>map(DiskLocation::new).toList(),
                new MakeOptions(
                        extension, chosen.like(), chosen.delay(), chosen.palette(), chosen.dither(), chosen.offset()),
                target);
        AtomicReference<Optional<ToastMessage>> message = new AtomicReference<>(Optional.empty());
        new WriteTask(session, prompts, owner, FileNames.displayName(target), (policy, progress) -> {
                    ToastMessage saved = WriteTask.saved(List.of(target), make.run(policy, progress));
                    message.set(Optional.of(saved));
                    return saved;
                })
                .start(saved -> {
                    if (saved) {
                        session.opener.open(target);
                        pending = requireNonNull(message.get());
                    }
                });
    }
}
