package jiffy.ui.edit;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import jiffy.edit.Edit;
import jiffy.edit.FrameSteps;
import jiffy.edit.Region;
import jiffy.edit.Step;
import jiffy.files.disk.DiskLocation;
import jiffy.game.GameFiles;
import jiffy.game.SpriteComposer;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Editing;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import jiffy.write.edit.Insertion;
import jiffy.write.make.input.Notes;

/** Binds Undo, Redo, and the steps that choose, time and crop frames. */
public record EditCommands(Session session, Prompts prompts, Editor editor) {
    /** How long an inserted picture is shown, until the user gives it another delay. */
    private static final Delay STILL_DELAY = Delay.ofMillis(1000);

    public void bind(Commands commands) {
        bindHistory(commands, Command.UNDO, -1, open -> open.place() > 0);
        bindHistory(
                commands, Command.REDO, 1, open -> open.place() < open.history().size() - 1);
        editor.bind(commands, Command.FILMSTRIP, any -> true, selection -> editor.withEdit(open -> {}));
        bindStep(
                commands,
                Command.DELETE_FRAMES,
                selection -> FrameSteps.delete(selection.frames()),
                selection -> selection.frames().firstFrame());
        bindStep(commands, Command.KEEP_FRAMES, selection -> FrameSteps.choose(selection.asList()), selection -> 0);
        bindStep(
                commands,
                Command.DUPLICATE_FRAMES,
                selection -> FrameSteps.duplicate(selection.frames()),
                selection -> selection.frames().lastFrame() + 1);
        bindStep(
                commands,
                Command.REVERSE_FRAMES,
                selection -> FrameSteps.reverse(selection.rangeOrAll()),
                Selection::frame);
        editor.bind(
                commands,
                Command.THIN_FRAMES,
                any -> true,
                selection -> askForNumber(
                        "Every Nth Frame",
                        "Keep one frame in",
                        2,
                        Edit.MAX_FRAMES,
                        every -> editor.take(new Editor.Change(
                                "Every Nth Frame",
                                FrameSteps.thin(selection.rangeOrAll(), every),
                                selection.rangeOrAll().firstFrame()))));
        editor.bind(commands, Command.DELAY, any -> true, this::askForDelay);
        editor.bind(
                commands,
                Command.INSERT_BEFORE,
                any -> true,
                selection -> askForFile(selection.frames().firstFrame()));
        editor.bind(
                commands,
                Command.INSERT_AFTER,
                any -> true,
                selection -> askForFile(selection.frames().lastFrame() + 1));
        editor.bind(commands, Command.CROP, any -> true, this::crop);
        session.playing.onChange(
                () -> session.window.crop.set(session.window.crop.get().filter(any -> !session.playing.get())));
    }

    private void bindHistory(Commands commands, Command command, int steps, Predicate<Editing> possible) {
        commands.bind(command, () -> editor.move(steps))
                .enabledWhen(
                        () -> session.editing
                                .get()
                                .filter(open -> open.isOnShow(session))
                                .filter(possible)
                                .isPresent(),
                        session.editing,
                        session.file,
                        session.window.browsing);
    }

    private void bindStep(
            Commands commands, Command command, Function<Selection, Step> step, ToIntFunction<Selection> focus) {
        editor.bind(
                commands,
                command,
                any -> true,
                selection -> editor.take(
                        new Editor.Change(command.label(), step.apply(selection), focus.applyAsInt(selection))));
    }

    private void askForDelay(Selection selection) {
        int now = (int) Math.round(1000
                * session.openFile()
                        .timeline()
                        .delay(selection.frames().firstFrame())
                        .seconds());
        String frames = selection.range().isPresent()
                ? "each of the " + Wording.count(selection.frames().frameCount(), "frame")
                : "frame " + (selection.frame() + 1);
        askForNumber(
                "Delay",
                "Milliseconds for " + frames,
                now,
                FrameSteps.MAX_DELAY_MILLIS,
                millis -> editor.take(new Editor.Change(
                        "Delay",
                        FrameSteps.delay(selection.asList(), Delay.ofMillis(millis)),
                        selection.frames().firstFrame())));
    }

    private void askForNumber(String title, String question, int initial, int max, IntConsumer use) {
        prompts.text(title, question + ":", Integer.toString(initial))
                .map(String::strip)
                .ifPresent(answer -> {
                    int number = answer.matches("\\d{1,9}") ? Integer.parseInt(answer) : 0;
                    if (number >= 1 && number <= max) {
                        use.accept(number);
                    } else {
                        session.showToast("Give a whole number from 1 to " + max + ".");
                    }
                });
    }

    private void askForFile(int before) {
        prompts.fileToOpen("Insert a FLIC or a Picture", session.folder(), List.of())
                .ifPresent(path -> editor.withEdit(open -> {
                    Notes notes = new Notes();
                    BackgroundTasks.run(
                            () -> Insertion.open(
                                    new DiskLocation(path),
                                    open.present().edit(),
                                    GameFiles.animationOf(open.file()),
                                    STILL_DELAY,
                                    notes,
                                    done -> {}),
                            added -> {
                                editor.keep(added);
                                if (open.isOnShow(session)
                                        && session.editing.get().isPresent()) {
                                    editor.take(new Editor.Change(
                                            "Insert", FrameSteps.insert(before, added), before, false, notes.losses()));
                                }
                            },
                            failure -> session.showNotice(Notice.error("Nothing was inserted", failure)));
                }));
    }

    /** The first use asks for a rectangle, and the canvas runs the command again when one has been dragged. */
    private void crop(Selection selection) {
        Optional<SpriteComposer> composer = SpriteComposer.of(session.openFile().document());
        Optional<Rectangle> dragged = session.window.crop.get().filter(area -> !area.isEmpty());
        if (composer.filter(SpriteComposer::showsAllDirections).isPresent()) {
            session.showToast("A crop is dragged on one direction, so switch All Directions off first.");
        } else if (dragged.isEmpty()) {
            session.command(player -> player.setPlaying(false));
            session.window.crop.set(Optional.of(new Rectangle()));
            session.showToast("Drag over the part to keep. Esc cancels.");
        } else {
            session.window.crop.set(Optional.empty());
            editor.take(new Editor.Change(
                    "Crop",
                    edit -> {
                        Rectangle area = new Rectangle(dragged.get());
                        composer.ifPresent(drawn -> area.translate(
                                drawn.corner().x - edit.area().x(),
                                drawn.corner().y - edit.area().y()));
                        Rectangle kept = area.intersection(
                                new Rectangle(edit.area().width(), edit.area().height()));
                        return FrameSteps.crop(new Region(kept.x, kept.y, kept.width, kept.height))
                                .apply(edit);
                    },
                    selection.frame()));
        }
    }
}
