package jiffy.ui.repaint;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import jiffy.engine.ExternalPalette;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.io.UserFolders;
import jiffy.io.staging.TemporaryFile;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.read.document.Kind;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.edit.Editor;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Editing;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Repaint;
import jiffy.ui.state.Session;
import jiffy.ui.state.ToastMessage;
import jiffy.write.edit.EditSaver;
import jiffy.write.repaint.RepaintFolder;
import org.jspecify.annotations.Nullable;

/** Binds File > Repaint and the commands of its bar, and keeps the window in step with the paint program. */
public final class RepaintCommands {
    static final String GO_ON = "Go On";
    static final String START_AFRESH = "Start Afresh";

    private final Session session;
    private final Prompts prompts;
    private final Component owner;
    private final PaintLauncher launcher;
    private final Editor editor;
    private @Nullable RepaintFolder folder;
    private @Nullable PictureWatch watch;

    /** Whether the open repaint began from an edit, which its copy of the original then holds. */
    private boolean beganFromEdit;

    /** A folder that is ready, with what had to be read to show it. */
    private record Prepared(
            RepaintFolder folder, Location original, String picture, boolean isIndexedSheet, boolean outdated) {
        static Prepared of(RepaintFolder folder, Location file) throws IOException {
            String picture = folder.hasSheet() ? FileNames.displayName(folder.pictureOf(0)) : "a picture";
            return new Prepared(
                    folder, folder.original(), picture, folder.hasIndexedSheet(), folder.isOutdatedBy(file));
        }
    }

    public RepaintCommands(Session session, Prompts prompts, Component owner, Editor editor) {
        this.editor = editor;
        this.session = session;
        this.prompts = prompts;
        this.owner = owner;
        launcher = new PaintLauncher(session, prompts);
    }

    public void bind(Commands commands) {
        commands.bind(Command.REPAINT, this::repaint)
                .enabledWhen(
                        () -> session.window.browsing.get().isEmpty()
                                && session.has(file ->
                                        file.indexed() && file.document().kind() == Kind.ANIMATION),
                        session.file,
                        session.window.browsing);
        bindOpen(commands, Command.PAINT_AGAIN, open -> launcher.open(requireNonNull(folder)));
        bindOpen(commands, Command.CHOOSE_PAINT_PROGRAM, open -> launcher.choose(requireNonNull(folder)));
        bindOpen(commands, Command.DEFAULT_PAINT_PROGRAM, open -> launcher.use(null, requireNonNull(folder)));
        bindOpen(commands, Command.SHOW_REPAINT_FOLDER, open -> showFolder(requireNonNull(folder)));
        bindOpen(
                commands,
                Command.TRUE_COLOUR_SHEET,
                open -> create(open.file(), beganFromEdit ? copy -> open.original() : null, true));
    }

    public void save(Repaint open) {
        new RepaintSaver(session, prompts, owner).save(open, requireNonNull(folder), () -> markSaved(open));
    }

    private void bindOpen(Commands commands, Command command, Consumer<Repaint> effect) {
        commands.bind(command, () -> session.repaint.get().ifPresent(effect))
                .enabledWhen(() -> session.repaint.get().isPresent(), session.repaint);
    }

    /** An edit of the open file becomes the repaint's original. Any other must end first. */
    private void repaint() {
        Optional<Editing> edited = session.editing.get().filter(open -> open.isOnShow(session) && open.isChanged());
        if (edited.isEmpty()) {
            editor.endThen(this::repaintFile);
            return;
        }
        create(
                edited.get().file(),
                copy -> {
                    try (WritePolicy policy = new WritePolicy(any -> false)) {
                        EditSaver.save(edited.get().present().edit(), copy, policy, done -> {});
                    }
                    return new DiskLocation(copy);
                },
                false);
    }

    /** Gives an edited animation, for which it may use a temporary file. */
    @FunctionalInterface
    private interface Edited {
        Location locate(Path temporary) throws IOException;
    }

    private void repaintFile() {
        Location file = session.openFile().location();
        if (folder != null
                && session.repaint
                        .get()
                        .filter(open -> open.file().equals(file))
                        .isPresent()) {
            launcher.open(folder);
            return;
        }
        Path root = root();
        BackgroundTasks.<Optional<Prepared>>run(
                () -> {
                    Optional<RepaintFolder> earlier = RepaintFolder.find(root, file);
                    return earlier.isEmpty() ? Optional.empty() : Optional.of(Prepared.of(earlier.get(), file));
                },
                earlier -> earlier.ifPresentOrElse(found -> offerToGoOn(file, found), () -> create(file, null, false)),
                failure -> session.showNotice(Notice.error(file.displayName(), failure)));
    }

    private Path root() {
        return Objects.requireNonNullElseGet(session.preferences.painting.get().folder(), UserFolders::repaints);
    }

    private void offerToGoOn(Location file, Prepared earlier) {
        String question = "You have repainted " + file.displayName() + " before. That painting is in "
                + SafeText.of(FileNames.text(earlier.folder().path())) + ", and stays there if you start afresh."
                + (earlier.outdated() ? "\n\n" + RepaintSaver.outdated(file) : "");
        prompts.choose(question, List.of(GO_ON, START_AFRESH)).ifPresent(answer -> {
            if (answer.equals(GO_ON)) {
                begin(file, earlier, Repaint.Stage.UNSAVED);
            } else {
                create(file, null, false);
            }
        });
    }

    /** A palette that is applied becomes part of the repaint, since that is what the user sees. */
    private void create(Location file, @Nullable Edited edited, boolean trueColour) {
        Path root = root();
        ExternalPalette applied = session.view
                .appliedPalette
                .get()
                .filter(any ->
                        session.has(open -> open.hasPalette() && open.location().equals(file)))
                .orElse(null);
        AtomicReference<@Nullable Prepared> made = new AtomicReference<>();
        WriteTask.Work work = (policy, progress) -> {
            Prepared prepared;
            try (TemporaryFile copy = new TemporaryFile("edit")) {
                RepaintFolder.Look look =
                        new RepaintFolder.Look(edited == null ? null : edited.locate(copy.path()), applied, trueColour);
                prepared = Prepared.of(RepaintFolder.create(root, file, look, policy, progress), file);
            }
            made.set(prepared);
            return new ToastMessage(
                    "The pictures are in "
                            + SafeText.of(FileNames.text(prepared.folder().path())),
                    Optional.empty());
        };
        new WriteTask(session, prompts, owner, file.displayName() + "'s copy", work)
                .start(written -> Optional.ofNullable(made.get()).ifPresent(prepared -> {
                    if (applied != null) {
                        session.view.appliedPalette.set(Optional.empty());
                    }
                    begin(
                            file,
                            prepared,
                            applied == null && edited == null ? Repaint.Stage.WAITING : Repaint.Stage.UNSAVED);
                    beganFromEdit = edited != null;
                }));
    }

    private void begin(Location file, Prepared prepared, Repaint.Stage stage) {
        Optional.ofNullable(watch).ifPresent(PictureWatch::stop);
        folder = prepared.folder();
        beganFromEdit = false;
        session.editing.set(Optional.empty());
        session.repaint.set(Optional.of(new Repaint(
                file,
                prepared.picture(),
                prepared.original(),
                null,
                false,
                false,
                stage,
                List.of(),
                prepared.isIndexedSheet())));
        // From now on the repaint's own copies are shown, so saving over the original disturbs nothing.
        if (session.repaint.get().orElseThrow().isOnShow(session)) {
            session.opener.reload();
        }
        launcher.open(prepared.folder());
        watch = new PictureWatch(prepared.folder(), new PictureWatch.Listener() {
            @Override
            public void rebuilt(Location animation, List<String> losses, boolean saved) {
                Repaint open = session.repaint.get().orElseThrow();
                Repaint now = open.withResult(animation, saved ? Repaint.Stage.UNSAVED : open.stage(), losses);
                session.repaint.setAndNotify(
                        Optional.of(now.withView(open.showsOriginal() && !saved, open.marksDifferences())));
                if (open.isOnShow(session) && now.stage() != Repaint.Stage.WAITING) {
                    session.opener.reload();
                }
            }

            @Override
            public void failed(String cause) {
                Repaint open = session.repaint.get().orElseThrow();
                String warning = "The painting cannot be read, so the player shows what was there before. " + cause;
                session.repaint.set(
                        Optional.of(open.withResult(open.repainted(), Repaint.Stage.UNSAVED, List.of(warning))));
            }
        });
    }

    /** A painting that has changed since the user asked to save it may not be the one that was written. */
    @SuppressWarnings("ReferenceEquality") // Each reading of the pictures brings a new location, though an equal one.
    private void markSaved(Repaint asked) {
        session.repaint.set(session.repaint
                .get()
                .map(open -> open.repainted() == asked.repainted()
                        ? open.withResult(open.repainted(), Repaint.Stage.SAVED, open.warnings())
                        : open));
    }

    private void showFolder(RepaintFolder shown) {
        BackgroundTasks.run(
                () -> prompts.showInFolder(shown.pictureOf(0)),
                opened -> session.showToast((opened ? "" : "No file manager could be started. ")
                        + "The pictures are in " + SafeText.of(FileNames.text(shown.path()))),
                failure -> session.showNotice(Notice.error("Repaint", failure)));
    }

    public void end(Repaint open) {
        Optional.ofNullable(watch).ifPresent(PictureWatch::stop);
        session.repaint.set(Optional.empty());
        if (open.isOnShow(session)) {
            session.opener.reload();
        }
        if (open.stage() == Repaint.Stage.UNSAVED) {
            session.opener.whenOpened(
                    () -> session.showToast("Your painting is kept, and File > Repaint goes on with it."));
        }
    }
}
