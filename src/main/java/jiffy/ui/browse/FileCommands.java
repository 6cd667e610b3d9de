package jiffy.ui.browse;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import jiffy.desktop.FileAssociations;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Notice;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;

/** Binds the commands that choose which file is open. */
public final class FileCommands {
    private final Session session;
    private final ObservableValue<Boolean> registered = new ObservableValue<>(false);

    public FileCommands(Session session) {
        this.session = session;
    }

    /**
     * Binds them all.
     *
     * @param afterEditing runs an action unless the user would rather go on with an unsaved edit
     */
    public void bind(Commands commands, Prompts prompts, Consumer<Runnable> afterEditing) {
        Pager pager = new Pager(session);
        new PositionCounter(session).start();
        BooleanSupplier onDisk =
                () -> session.has(file -> file.location().parent().isPresent());

        commands.toggle(Command.PLAY_ON, session.playback.playOn);
        // No filter: FLICs hide under any extension.
        commands.bind(Command.OPEN, () -> session.opener.openPaths(prompts.filesToOpen("Open", session.folder())));
        commands.bind(
                Command.OPEN_FOLDER,
                () -> prompts.folderToOpen("Open Folder", session.folder()).ifPresent(session.opener::open));
        commands.bind(Command.BROWSE, this::toggleBrowsing).enabledWhen(onDisk, session.file);
        commands.bind(Command.PREVIOUS_FILE, () -> pager.page(-1))
                .enabledWhen(pager::canPage, session.file, session.window.browsing);
        commands.bind(Command.NEXT_FILE, () -> pager.page(1))
                .enabledWhen(pager::canPage, session.file, session.window.browsing);
        commands.bind(Command.RELOAD, session.opener::reload).enabledWhen(onDisk, session.file);
        BooleanSupplier showsSomething = () ->
                session.file.get().isPresent() || session.window.browsing.get().isPresent();
        commands.bind(Command.CLOSE, () -> afterEditing.accept(this::close))
                .enabledWhen(showsSomething, session.file, session.window.browsing);
        commands.bind(Command.REGISTER, () -> changeAssociations(!registered.get()))
                .selectedWhen(registered::get, registered);
        BackgroundTasks.run(FileAssociations::areInPlace, registered::set, session::reportBug);
    }

    private void close() {
        session.window.browsing.set(Optional.empty());
        session.opener.close();
    }

    private void toggleBrowsing() {
        session.window.browsing.set(
                session.window.browsing.get().isPresent()
                        ? Optional.empty()
                        : session.window
                                .cameFrom
                                .get()
                                .or(() -> session.openFile().location().parent()));
    }

    private void changeAssociations(boolean register) {
        BackgroundTasks.run(
                () -> FileAssociations.change(register),
                sentence -> {
                    registered.set(register);
                    session.showSuccess(sentence);
                },
                failure -> session.showNotice(Notice.error("File associations", failure)));
    }
}
