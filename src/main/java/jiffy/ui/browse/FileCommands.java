package jiffy.ui.browse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import jiffy.desktop.FileAssociations;
import jiffy.engine.Folders;
import jiffy.io.FileNames;
import jiffy.io.NaturalOrder;
import jiffy.io.PlainText;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Background;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Latest;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Origin;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Binds the commands that choose which file is open. */
public final class FileCommands {
    private final Session session;
    private final Choices choices;
    private final Latest searching = new Latest();

    /** The file last paged to, if any. Paging goes on from it even if it was refused, so a bad file is no wall. */
    private @Nullable Path position;

    /** Steps asked for and not yet taken, so that quick presses all count. */
    private int pendingSteps;

    public FileCommands(Session session, Choices choices) {
        this.session = session;
        this.choices = choices;
    }

    public void bind(Commands commands, Prompts prompts) {
        session.onNavigation(() -> {
            searching.cancel();
            pendingSteps = 0;
            position = null;
        });
        BooleanSupplier onDisk = () -> session.has(media -> media.origin().path() != null);
        BooleanSupplier paging =
                () -> onDisk.getAsBoolean() && choices.browsing.get().isEmpty();
        // No filter: FLICs hide under any extension.
        commands.bind(
                Command.OPEN,
                () -> prompts.fileToOpen("Open", session.folder(), List.of()).ifPresent(this::open));
        commands.bind(
                Command.OPEN_FOLDER,
                () -> prompts.folderToOpen(session.folder()).ifPresent(this::open));
        commands.bind(Command.BROWSE, this::toggleBrowsing).when(onDisk, session.media);
        commands.bind(Command.PREVIOUS_FILE, () -> page(-1)).when(paging, session.media, choices.browsing);
        commands.bind(Command.NEXT_FILE, () -> page(1)).when(paging, session.media, choices.browsing);
        commands.bind(Command.RELOAD, session::reload).when(onDisk, session.media);
        commands.bind(Command.CLOSE, this::close)
                .when(
                        () -> session.media.get().isPresent()
                                || choices.browsing.get().isPresent(),
                        session.media,
                        choices.browsing);
        commands.bind(Command.REGISTER, () -> changeAssociations(true));
        commands.bind(Command.UNREGISTER, () -> changeAssociations(false));
    }

    /** The submenu of recent files, kept up to date. */
    public JMenu recentMenu() {
        JMenu menu = new JMenu("Open Recent");
        choices.recentFiles.watch(files -> {
            menu.removeAll();
            menu.setEnabled(!files.isEmpty());
            for (Path file : files) {
                JMenuItem item = Theme.plain(new JMenuItem());
                item.setText(Widgets.abridged(FileNames.shown(file), 60));
                item.setToolTipText(Widgets.abridged(PlainText.of(FileNames.text(file)), 120));
                item.addActionListener(event -> open(file));
                menu.add(item);
            }
            menu.addSeparator();
            menu.add("Clear the List").addActionListener(event -> choices.recentFiles.set(List.of()));
        });
        return menu;
    }

    private void open(Path path) {
        session.open(Origin.of(path));
    }

    private void close() {
        choices.browsing.set(Optional.empty());
        session.close();
    }

    private void toggleBrowsing() {
        choices.browsing.set(Optional.ofNullable(choices.browsing.get().isPresent() ? null : session.folder()));
    }

    private void page(int step) {
        Path from = position != null
                ? position
                : requireNonNull(session.media.get().orElseThrow().origin().path());
        pendingSteps += step;
        int steps = pendingSteps;
        if (steps == 0) {
            searching.cancel();
            return;
        }
        searching.run(
                superseded -> neighbour(from, steps, superseded),
                found -> {
                    pendingSteps = 0;
                    if (found.equals(from)) {
                        session.hint(
                                steps > 0
                                        ? "This is the last file in its folder."
                                        : "This is the first file in its folder.");
                    } else {
                        open(found);
                        position = found;
                    }
                },
                failure -> {
                    pendingSteps = 0;
                    session.tell(Notice.error(FileNames.shown(FileNames.folderOf(from)), failure));
                });
    }

    /** The recognised file so many steps away, or the furthest there is. It goes by name, as the file may be gone. */
    private static Path neighbour(Path from, int steps, BooleanSupplier superseded) throws IOException {
        List<Path> entries = new ArrayList<>(Folders.entries(FileNames.folderOf(from)));
        if (steps < 0) {
            Collections.reverse(entries);
        }
        String name = FileNames.name(from);
        return entries.stream()
                .dropWhile(entry -> NaturalOrder.compare(FileNames.name(entry), name) * Integer.signum(steps) <= 0)
                .takeWhile(entry -> !superseded.getAsBoolean())
                .filter(Folders::isRecognised)
                .limit(Math.abs(steps))
                .reduce(from, (earlier, later) -> later);
    }

    private void changeAssociations(boolean register) {
        Background.run(
                () -> FileAssociations.change(register),
                sentence -> session.tell(Notice.news(sentence)),
                failure -> session.tell(Notice.error("File associations", failure)));
    }
}
