package jiffy.ui.draft;

import java.util.function.Consumer;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.edit.Editor;
import jiffy.ui.repaint.RepaintCommands;
import jiffy.ui.state.Draft;
import jiffy.ui.state.Session;

/** Binds the commands of the bar, each for whichever of an edit and a repaint is open. */
public record DraftCommands(Session session, Editor editor, RepaintCommands repainting) {
    public void bind(Commands commands) {
        bind(commands, Command.SHOW_ORIGINAL, open -> show(open, !open.showsOriginal(), open.marksDifferences()))
                .selectedWhen(
                        () -> session.draft().filter(Draft::showsOriginal).isPresent(),
                        session.repaint,
                        session.editing);
        bind(commands, Command.DIFFERENCES, open -> show(open, open.showsOriginal(), !open.marksDifferences()))
                .selectedWhen(
                        () -> session.draft().filter(Draft::marksDifferences).isPresent(),
                        session.repaint,
                        session.editing);
        bind(commands, Command.SAVE_DRAFT, open -> {
            session.editing.get().ifPresent(edit -> editor.save(() -> {}));
            session.repaint.get().ifPresent(repainting::save);
        });
        bind(commands, Command.END_DRAFT, open -> {
            session.editing
                    .get()
                    .ifPresent(edit -> editor.endThen(() -> {
                        if (edit.isOnShow(session)) {
                            session.opener.reload();
                        }
                    }));
            session.repaint.get().ifPresent(repainting::end);
        });
    }

    /** While the thumbnails are shown, letters go to them instead. */
    private Commands.Binding bind(Commands commands, Command command, Consumer<Draft> effect) {
        return commands.bind(command, () -> session.draft().ifPresent(effect))
                .enabledWhen(
                        () -> session.draft().isPresent()
                                && (command.keys().isEmpty()
                                        || session.window.browsing.get().isEmpty()),
                        session.repaint,
                        session.editing,
                        session.window.browsing);
    }

    /** If the user has gone to another file meanwhile, this leads back. */
    private void show(Draft draft, boolean original, boolean differences) {
        session.editing.set(session.editing.get().map(open -> open.withView(original, differences)));
        session.repaint.set(session.repaint.get().map(open -> open.withView(original, differences)));
        if (draft.isOnShow(session)) {
            session.opener.reload();
        } else {
            session.opener.open(draft.file());
        }
    }
}
