package jiffy.ui.browse;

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
import jiffy.io.FileNames;
import jiffy.io.NaturalOrder;
import jiffy.io.PlainText;
import jiffy.location.Folders;
import jiffy.location.Location;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Binds the commands that choose which file is open. */
public final class FileCommands {
    private final Session session;
    private final LatestTaskRunner searching = new LatestTaskRunner();

    /**
     * The file last paged to, if any. Paging goes on from it even if it was refused, so that a bad file can be passed.
     */
    private @Nullable Location position;

    /** Steps asked for and not yet taken, so that quick presses all count. */
    private int pendingSteps;

    public FileCommands(Session session) {
        this.session = session;
    }

    public void bind(Commands commands, Prompts prompts) {
        session.onNavigation(() -> {
            searching.cancel();
            pendingSteps = 0;
            position = null;
        });
        BooleanSupplier onDisk =
                () -> session.has(file -> file.location().parent().isPresent());
        BooleanSupplier paging =
                () -> onDisk.getAsBoolean() && session.window.browsing.get().isEmpty();
        // No filter: FLICs hide under any extension.
        commands.bind(
                Command.OPEN,
                () -> prompts.fileToOpen("Open", session.folder(), List.of()).ifPresent(session::open));
        commands.bind(
                Command.OPEN_FOLDER,
                () -> prompts.folderToOpen(session.folder()).ifPresent(session::open));
        commands.bind(Command.BROWSE, this::toggleBrowsing).when(onDisk, session.file);
        commands.bind(Command.PREVIOUS_FILE, () -> page(-1)).when(paging, session.file, session.window.browsing);
        commands.bind(Command.NEXT_FILE, () -> page(1)).when(paging, session.file, session.window.browsing);
        commands.bind(Command.RELOAD, session::reload).when(onDisk, session.file);
        commands.bind(Command.CLOSE, this::close)
                .when(
                        () -> session.file.get().isPresent()
                                || session.window.browsing.get().isPresent(),
                        session.file,
                        session.window.browsing);
        commands.bind(Command.REGISTER, () -> changeAssociations(true));
        commands.bind(Command.UNREGISTER, () -> changeAssociations(false));
    }

    /** The submenu of recent files, kept up to date. */
    public JMenu recentMenu() {
        JMenu menu = new JMenu("Open Recent");
        session.preferences.recentFiles.watch(files -> {
            menu.removeAll();
            menu.setEnabled(!files.isEmpty());
            for (Path file : files) {
                JMenuItem item = Theme.plain(new JMenuItem());
                item.setText(Widgets.ellipsize(FileNames.shown(file), 60));
                item.setToolTipText(Widgets.ellipsize(PlainText.of(FileNames.text(file)), 120));
                item.addActionListener(event -> session.open(file));
                menu.add(item);
            }
            menu.addSeparator();
            menu.add("Clear the List").addActionListener(event -> session.preferences.recentFiles.set(List.of()));
        });
        return menu;
    }

    private void close() {
        session.window.browsing.set(Optional.empty());
        session.close();
    }

    private void toggleBrowsing() {
        session.window.browsing.set(
                session.window.browsing.get().isPresent()
                        ? Optional.empty()
                        : session.openFile().location().parent());
    }

    private void page(int step) {
        Location from = position != null ? position : session.openFile().location();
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
                        session.showToast(
                                steps > 0
                                        ? "This is the last file in its folder."
                                        : "This is the first file in its folder.");
                    } else {
                        session.open(found);
                        position = found;
                    }
                },
                failure -> {
                    pendingSteps = 0;
                    session.showNotice(Notice.error(from.parent().orElse(from).shownName(), failure));
                });
    }

    /** The recognised file so many steps away, or the furthest there is. It goes by name, as the file may be gone. */
    private static Location neighbour(Location from, int steps, BooleanSupplier superseded) throws IOException {
        List<Location> entries = new ArrayList<>(from.parent().orElseThrow().children());
        if (steps < 0) {
            Collections.reverse(entries);
        }

        return entries.stream()
                .dropWhile(entry -> NaturalOrder.compare(entry.name(), from.name()) * Integer.signum(steps) <= 0)
                .takeWhile(entry -> !superseded.getAsBoolean())
                .filter(Folders::isRecognised)
                .limit(Math.abs(steps))
                .reduce(from, (earlier, later) -> later);
    }

    private void changeAssociations(boolean register) {
        BackgroundTasks.run(
                () -> FileAssociations.change(register),
                sentence -> session.showNotice(Notice.info(sentence)),
                failure -> session.showNotice(Notice.error("File associations", failure)));
    }
}
