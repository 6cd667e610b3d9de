package jiffy.ui.browse;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.disk.DiskFolder;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.text.Wording;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Shortcuts;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import jiffy.ui.state.WindowState;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A folder as thumbnails. Files are found by content, and appear as they are found. */
public final class FolderGrid extends JPanel {
    private static final int REFRESH_MILLIS = 60;

    private final transient Session session;
    private final transient WindowState window;
    private final TileList list;
    private final JLabel title = Widgets.named("Folder name", Widgets.heading("", "h3"));
    private final JLabel count = Widgets.named("File count", Widgets.secondary(""));
    private final transient LatestTaskRunner scanning = new LatestTaskRunner();
    private final JButton stop = Widgets.button("Stop", () -> endSearch(", search stopped"));
    private final Timer refresh = new Timer(REFRESH_MILLIS, event -> showPendingTiles());
    private final transient DamageCheck damage = new DamageCheck(this::showTilesSoon);
    private final JToggleButton onlyDamaged =
            Widgets.named("Damaged files", Widgets.flat(new JToggleButton(Icons.of("warning", 14))));
    private final Timer damageRefresh = new Timer(4 * REFRESH_MILLIS, event -> showTiles());
    private transient @Nullable TileTree tree;

    /** The folder that was left by going up, which is selected when its tile comes. */
    private transient @Nullable Location left;

    /**
     * Tiles that the search has found and the tree does not have yet. Each search gets a new queue, so a cancelled one
     * cannot add to the next.
     */
    private transient Queue<Tile> pendingTiles = new ConcurrentLinkedQueue<>();

    private volatile double searched;
    private boolean searchedBelow;
    private String remark = "";

    /** One pass over a folder. */
    @FunctionalInterface
    private interface Pass {
        void run(TileSearch search) throws IOException;
    }

    public FolderGrid(Session session, Commands commands) {
        super(new MigLayout("insets 0, wrap, fill, gap 0", "[fill]", "[][grow, fill]"));
        this.session = session;
        window = session.window;
        list = new TileList(
                this,
                tile -> window.browsing
                        .get()
                        .filter(folder -> tile.mayHavePicture(folder.location()))
                        .isPresent(),
                damage,
                this::openSelected);
        list.setComponentPopupMenu(new TileMenu(session, commands, list, this::openSelected));
        putClientProperty(Shortcuts.TAKES_TYPING, true);
        registerKeyboardAction(event -> goUp(), KeyStroke.getKeyStroke("alt UP"), WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        damageRefresh.setRepeats(false);
        onlyDamaged.setToolTipText("Show only the files that are damaged or cannot be opened");
        onlyDamaged.addActionListener(event -> showTiles());
        JPanel header = new JPanel(new MigLayout("insets 6 8 6 8, fillx, hidemode 2", "[][][][][grow][]"));
        header.add(Widgets.iconButton("Parent folder", "up", this::goUp));
        header.add(title, "wmin 0");
        header.add(count, "gapleft 8, wmin 0");
        header.add(onlyDamaged);
        header.add(stop);
        stop.setVisible(false);
        FilterField filter = new FilterField(window.filter, list, this::goUp);
        header.add(filter, "wmin 60");
        header.add(commands.button(Command.CATALOGUE, "catalogue", 16));
        header.add(Widgets.named("Export the selected files", commands.button(Command.EXPORT, "save", 16)));
        header.add(
                Widgets.iconButton("Close the folder (Escape)", "close", () -> window.browsing.set(Optional.empty())));
        Stream.concat(Stream.of(list), Stream.of(header.getComponents()).filter(AbstractButton.class::isInstance))
                .forEach(filter::takeTypingFrom);
        add(header, "wmin 0");
        JScrollPane pane = Widgets.scrolling(list);
        pane.setBorder(Widgets.separator(true));
        add(pane, "h 100:100:, w 200:200:");
        list.addListSelectionListener(event -> window.selectedFiles.set(list.getSelectedValuesList().stream()
                .filter(tile -> !tile.isFolder())
                .map(Tile::location)
                .toList()));
        window.filter.onChange(this::showTiles);
        window.browsing.watch(folder -> {
            scanning.cancel();
            refresh.stop();
            list.clear();
            damage.clear();
            onlyDamaged.setSelected(
                    onlyDamaged.isSelected() && (folder.isEmpty() || folder.equals(window.cameFrom.get())));
            tree = folder.map(shown -> new TileTree(shown.location())).orElse(null);
            searchedBelow = false;
            folder.ifPresent(shown -> {
                EventQueue.invokeLater(list::requestFocusInWindow);
                search(search -> search.list(shown));
                showTiles();
            });
        });
    }

    private void goUp() {
        if (tree != null && tree.canGoUp()) {
            List<String> from = tree.place();
            enter(tree, from.subList(0, from.size() - 1));
            list.reveal(tile -> tile.fullPath().equals(from));
        } else {
            left = window.browsing.get().map(Folder::location).orElse(null);
            Optional.ofNullable(left)
                    .flatMap(Location::parent)
                    .ifPresent(parent -> session.opener.open(parent.location()));
        }
        list.requestFocusInWindow();
    }

    private void enter(TileTree within, List<String> path) {
        within.enter(path);
        showTiles();
        list.ensureIndexIsVisible(0);
    }

    private void openSelected() {
        List<Tile> selected = list.getSelectedValuesList();
        List<Location> locations = selected.stream()
                .filter(tile -> tile.role() != Tile.Role.INNER_FOLDER)
                .map(Tile::location)
                .toList();
        // A whole folder on disk needs no list, and then paging also finds files that come later.
        boolean isWholeFolder = window.browsing.get().orElse(null) instanceof DiskFolder
                && window.filter.get().isBlank()
                && !onlyDamaged.isSelected();
        if (selected.size() == 1 && !selected.get(0).isFolder() && !isWholeFolder) {
            session.opener.openAmong(
                    locations.get(0),
                    list.tiles().stream()
                            .filter(tile -> !tile.isFolder())
                            .map(Tile::location)
                            .toList());
        } else if (!locations.isEmpty()) {
            session.opener.openAll(locations, false);
        } else if (tree != null && !selected.isEmpty()) {
            enter(tree, selected.get(0).fullPath());
        }
    }

    private void search(Pass pass) {
        Folder folder = window.browsing.get().orElseThrow();
        Queue<Tile> found = new ConcurrentLinkedQueue<>();
        pendingTiles = found;
        searched = 0;
        refresh.start();
        scanning.run(
                superseded -> {
                    Progress cancelling = LatestTaskRunner.cancellingWhen(superseded);
                    pass.run(new TileSearch(found::add, done -> {
                        cancelling.report(done);
                        searched = done;
                    }));
                    return folder.omission(cancelling);
                },
                omission -> {
                    endSearch("");
                    openIfAlone(folder);
                    omission.ifPresent(sentence -> session.opener.whenOpened(() ->
                            session.showNotice(Notice.warning(folder.location().displayName(), sentence))));
                },
                failure -> {
                    endSearch("");
                    session.showNotice(Notice.error(folder.location().displayName(), failure));
                });
    }

    /** A container that holds just one file opens as that file. */
    private void openIfAlone(Folder folder) {
        List<Tile> all = tree == null || tree.canGoUp() ? List.of() : tree.shown("");
        if (folder instanceof ArchiveFolder && all.size() == 1 && !isOpen(all.get(0))) {
            session.opener.open(all.get(0).location());
        }
    }

    private boolean isOpen(Tile tile) {
        return session.has(file -> file.location().equals(tile.location()));
    }

    private void endSearch(String ending) {
        scanning.cancel();
        refresh.stop();
        remark = ending;
        searchedBelow |= !ending.isEmpty();
        showPendingTiles();
    }

    private void showPendingTiles() {
        List<Tile> batch =
                Stream.generate(pendingTiles::poll).takeWhile(Objects::nonNull).toList();
        Optional<Tile> open = batch.stream()
                .filter(tile -> left == null ? isOpen(tile) : tile.location().equals(left))
                .findFirst();
        batch.stream().filter(tile -> !tile.isFolder()).map(Tile::location).forEach(damage::add);
        if (tree != null) {
            batch.forEach(tree::add);
            if (open.isPresent()
                    && open.get().role() == Tile.Role.LISTED
                    && window.filter.get().isBlank()) {
                tree.enter(open.get().path());
            }
        }
        showTiles();
        stop.setVisible(refresh.isRunning());
        open.ifPresent(tile -> list.reveal(tile::equals));
        left = refresh.isRunning() ? left : null;
    }

    private void showTilesSoon() {
        if (!damageRefresh.isRunning()) {
            damageRefresh.start();
        }
    }

    private void showTiles() {
        Folder folder = window.browsing.get().orElse(null);
        if (tree == null || folder == null) {
            return;
        }
        String filter = window.filter.get();
        List<Tile> damaged = tree.below(tile -> damage.problemOf(tile).isPresent()
                && (filter.isBlank() ? tile.role() == Tile.Role.LISTED : tile.matches(filter)));
        List<Tile> shown = onlyDamaged.isSelected() ? damaged : tree.shown(filter);
        onlyDamaged.setText(damaged.size() + " damaged" + (damage.isFinished() ? "" : " so far"));
        onlyDamaged.setVisible(!damaged.isEmpty() || onlyDamaged.isSelected());
        list.showPlaces((onlyDamaged.isSelected() || !filter.isBlank())
                && shown.stream().anyMatch(tile -> !tile.path().isEmpty()));
        list.showTiles(shown);
        list.repaint();
        title.setText(Stream.concat(Stream.of(folder.location().displayName()), tree.place().stream())
                .collect(Collectors.joining(" › ")));
        long files = tree.fileCount();
        // Subfolders on disk can hold a great deal, so they are searched only once a filter asks for them.
        if (!filter.isBlank() && !searchedBelow && !refresh.isRunning() && folder instanceof DiskFolder disk) {
            searchedBelow = true;
            search(search -> search.listBelow(disk, List.of()));
        }
        if (refresh.isRunning()) {
            count.setText(searchedBelow ? "Looking in subfolders…" : "Looking… " + (int) (100 * searched) + "%");
        } else if (!filter.isBlank()) {
            count.setText((shown.isEmpty() ? "No name matches" : shown.size() + " found") + remark);
        } else if (files == 0 && !shown.isEmpty()) {
            count.setText(Wording.count(shown.size(), "folder") + remark);
        } else {
            count.setText((files == 0 ? "No files that Jiffy opens" : Wording.count(files, "file")) + remark);
        }
        stop.setVisible(stop.isVisible() && refresh.isRunning());
    }
}
