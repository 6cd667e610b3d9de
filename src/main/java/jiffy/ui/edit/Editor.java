package jiffy.ui.edit;

import java.awt.Component;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jiffy.edit.Edit;
import jiffy.edit.FrameSteps;
import jiffy.edit.Step;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.io.text.Wording;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Editing;
import jiffy.ui.state.Notice;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Repaint;
import jiffy.ui.state.Session;

/** Keeps the window's edit: it begins one, takes steps and takes them back, and owns the files that it reads. */
public final class Editor {
    static final String SAVE = "Save…";
    static final String DISCARD = "Discard the Edits";

    private final Session session;
    private final Prompts prompts;
    private final EditSaving saving;
    private final Runnable endRepaint;
    private final List<Animation> sources = new ArrayList<>();

    /** What waits for the edit that is beginning. */
    private final Queue<Runnable> waiting = new ArrayDeque<>();

    /**
     * A step as the window takes it.
     *
     * @param frame the one to show afterwards if the frames have moved, counted within a clip
     * @param notes what it loses
     */
    record Change(String name, Step step, int frame, boolean onlyColours, Collection<String> notes) {
        Change(String name, Step step, int frame) {
            this(name, step, frame, false, List.of());
        }
    }

    public Editor(Session session, Prompts prompts, Component owner, Runnable endRepaint) {
        this.session = session;
        this.prompts = prompts;
        this.endRepaint = endRepaint;
        saving = new EditSaving(session, prompts, owner);
        session.editing.onChange(() -> {
            if (session.editing.get().isEmpty()) {
                sources.forEach(BackgroundTasks::close);
                sources.clear();
            }
        });
    }

    /** Binds a command that edits the frames on show. It waits for the result of the step before, so that it acts on that. */
    Commands.Binding bind(Commands commands, Command command, Predicate<OpenFile> applies, Consumer<Selection> effect) {
        return commands.bind(
                        command, () -> whenSettled(() -> Selection.in(session).ifPresent(effect)))
                .enabledWhen(
                        () -> session.canEdit() && session.has(applies),
                        session.file,
                        session.window.browsing,
                        session.editing,
                        session.repaint);
    }

    private void whenSettled(Runnable action) {
        if (waiting.isEmpty()) {
            session.opener.whenOpened(action);
        } else {
            waiting.add(() -> session.opener.whenOpened(action));
        }
    }

    void take(Change change) {
        withEdit(editing -> {
            Editing.Revision before = editing.present();
            try {
                Edit edit = change.step().then(FrameSteps.fitToForm()).apply(before.edit());
                Step earlier = before.colourSteps();
                List<String> notes = Stream.concat(before.notes().stream(), change.notes().stream())
                        .distinct()
                        .toList();
                show(
                        editing.followedBy(new Editing.Revision(
                                edit,
                                change.name(),
                                change.frame(),
                                notes,
                                earlier != null && change.onlyColours() ? earlier.then(change.step()) : null)),
                        change.frame());
            } catch (IOException refused) {
                session.view.colourPreview.set(Optional.empty());
                session.showToast(Wording.causeOf(refused));
            }
        });
    }

    /** Goes a step back or forward through the history. */
    void move(int steps) {
        session.opener.whenOpened(() -> session.editing
                .get()
                .filter(open -> open.isOnShow(session))
                .ifPresent(open -> {
                    int place = open.place() + steps;
                    if (place >= 0 && place < open.history().size()) {
                        Editing.Revision step = open.history().get(Math.max(place, open.place()));
                        show(open.at(place), step.frame());
                        session.opener.whenOpened(
                                () -> session.showToast((steps < 0 ? "Undone: " : "Redone: ") + step.name()));
                    }
                }));
    }

    /** The range and the frame stay, unless frames have come or gone. */
    private void show(Editing next, int focus) {
        int length = next.present().edit().length();
        Optional<Selection> before = Selection.in(session);
        session.editing.setAndNotify(Optional.of(next));
        before.filter(any -> next.isOnShow(session)).ifPresent(selection -> {
            if (selection.length() != length) {
                session.playback.range.set(Optional.empty());
            }
            session.opener.reloadAt(selection.clip() * length
                    + Math.min(length - 1, selection.length() == length ? selection.frame() : focus));
        });
    }

    /** Runs an action with the open file's edit, which is begun if there is none. */
    void withEdit(Consumer<Editing> action) {
        Optional<Editing> own = session.editing.get().filter(open -> open.isOnShow(session));
        if (own.isPresent()) {
            action.accept(own.get());
        } else if (session.canEdit()) {
            endThen(() -> {
                waiting.add(() -> session.editing.get().ifPresent(action));
                if (waiting.size() == 1) {
                    begin(session.openFile());
                }
            });
        }
        if (own.isEmpty() && waiting.isEmpty()) {
            session.view.colourPreview.set(Optional.empty());
        }
    }

    /** A painting that is on show is edited in the file's place, and stays in its folder too. */
    private void begin(OpenFile shown) {
        Location file = shown.location();
        Optional<Repaint> painting =
                session.repaint.get().filter(open -> open.isOnShow(session) && open.stage() != Repaint.Stage.WAITING);
        Optional<Animation> taken = shown.handOver();
        taken.ifPresent(sources::add);
        BackgroundTasks.run(
                () -> {
                    Animation source = taken.isPresent()
                            ? taken.get()
                            : painting.isPresent()
                                    ? GameFiles.openInPlaceOf(
                                            file, painting.get().shown(), SpriteView.AS_STORED)
                                    : GameFiles.open(file, SpriteView.AS_STORED);
                    return Edit.of(source);
                },
                edit -> {
                    sources.addAll(edit.sources());
                    session.repaint.get().ifPresent(open -> endRepaint.run());
                    session.editing.set(Optional.of(Editing.of(
                            file,
                            painting.isPresent()
                                    ? new Editing.Revision(edit, "Repaint", 0, List.of(), null)
                                    : new Editing.Revision(edit, "", 0, List.of(), same -> same))));
                    while (!waiting.isEmpty()) {
                        waiting.remove().run();
                    }
                },
                failure -> {
                    waiting.clear();
                    session.view.colourPreview.set(Optional.empty());
                    session.showNotice(Notice.error(shown.name(), failure));
                });
    }

    /** Takes over a file that a step has added. */
    void keep(Animation source) {
        sources.add(source);
    }

    /**
     * Asks where to save the edit, and saves it in the background.
     *
     * @param saved is run once the edit has been written
     */
    public void save(Runnable saved) {
        session.editing
                .get()
                .ifPresent(open -> saving.save(open, () -> {
                    session.editing.setAndNotify(session.editing.get().map(now -> now.withSaved(open.present())));
                    saved.run();
                }));
    }

    /** Ends any edit and then runs an action, unless the user would rather go on with unsaved work. */
    public void endThen(Runnable action) {
        Optional<Editing> unsaved = session.editing.get().filter(Editing::isUnsaved);
        Optional<String> answer = unsaved.isEmpty()
                ? Optional.of(DISCARD)
                : prompts.choose(
                        "Your edits of " + unsaved.get().file().displayName() + " are not saved yet.",
                        List.of(SAVE, DISCARD));
        if (answer.equals(Optional.of(SAVE))) {
            save(() -> endThen(action));
        } else if (answer.isPresent()) {
            session.editing.set(Optional.empty());
            action.run();
        }
    }
}
