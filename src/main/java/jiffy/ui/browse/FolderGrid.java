package jiffy.ui.browse;

import java.awt.EventQueue;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.location.DemoLocation;
import jiffy.files.location.Folder;
import jiffy.io.Progress;
import jiffy.io.text.Wording;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** A folder as thumbnails. Files are found by content and appear as they are found; only tiles in view are drawn. */
public final class FolderGrid extends JPanel {
    private static final int REFRESH_MILLIS = 60;

    private final transient Session session;
    private final DefaultListModel<Tile> tiles = new DefaultListModel<>();
    private final JList<Tile> list = Widgets.named("Thumbnails", new JList<>(tiles));
    private final JLabel title = Widgets.heading("", "h3");
    private final JLabel count = Widgets.named("File count", Widgets.secondary(""));
    private final transient Thumbnails thumbnails = new Thumbnails(list::repaint);
    private final transient LatestTaskRunner scanning = new LatestTaskRunner();

    private final JButton stop = new JButton("Stop");

    /**
     * Tiles that the search has found and the list does not show yet. Each search gets a new queue, so a cancelled one
     * cannot add to the next.
     */
    private transient Queue<Tile> pendingTiles = new ConcurrentLinkedQueue<>();

    private final Timer refresh = new Timer(REFRESH_MILLIS, event -> showPendingTiles(true));
    private volatile double searched;

    public FolderGrid(Session session, Commands commands) {
        super(new MigLayout("insets 0, wrap, fill, gap 0", "[fill]", "[][grow, fill]"));
        this.session = session;
        JPanel header = new JPanel(new MigLayout("insets 6 8 6 8, fillx, hidemode 2", "[][][][grow][][]"));
        header.add(Widgets.iconButton(
                "Parent folder",
                "up",
                () -> session.window
                        .browsing
                        .get()
                        .flatMap(shown -> shown.location().parent())
                        .ifPresent(parent -> session.opener.open(parent.location()))));
        header.add(title, "wmin 0");
        header.add(count, "gapleft 8, wmin 0");
        header.add(stop);
        stop.addActionListener(event -> endSearch(", search stopped"));
        header.add(Widgets.named("Export the selected files", commands.button(Command.EXPORT, "save", 16)));
        list.addListSelectionListener(event -> session.window.selectedFiles.set(list.getSelectedValuesList().stream()
                .filter(tile -> !tile.isFolder())
                .map(Tile::location)
                .toList()));
        header.add(Widgets.iconButton(
                "Close the folder (Escape)", "close", () -> session.window.browsing.set(Optional.empty())));
        add(header);
        JScrollPane pane = Widgets.scrolling(list);
        pane.setBorder(Widgets.separator(true));
        add(pane, "h 100:100:, w 200:200:");
        setUpList();
        session.window.browsing.watch(folder -> {
            scanning.cancel();
            refresh.stop();
            thumbnails.clear();
            tiles.clear();
            folder.ifPresent(this::scan);
        });
    }

    private void setUpList() {
        TileRenderer renderer = new TileRenderer(thumbnails, Thumbnail.blank(160, 120, this));
        list.setCellRenderer(renderer);
        list.setLayoutOrientation(JList.HORIZONTAL_WRAP);
        list.setVisibleRowCount(0);

        // A fixed size keeps the list from measuring, and so decoding, every tile.
        list.setPrototypeCellValue(new Tile(new DemoLocation("W"), "W", "folder"));
        int narrowest = list.getFixedCellWidth();
        list.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                // Shares the spare width among the columns.
                int width = Math.max(narrowest, list.getWidth());
                list.setFixedCellWidth(width / (width / narrowest));
            }
        });
        list.registerKeyboardAction(event -> openSelected(), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int index = list.locationToIndex(event.getPoint());
                if (event.getClickCount() == 2
                        && index >= 0
                        && list.getCellBounds(index, index).contains(event.getPoint())) {
                    openSelected();
                }
            }
        });
    }

    private void openSelected() {
        if (!list.isSelectionEmpty()) {
            session.opener.openAll(
                    list.getSelectedValuesList().stream().map(Tile::location).toList(), false);
        }
    }

    private void scan(Folder folder) {
        title.setText(folder.location().displayName());
        count.setText("Looking…");
        stop.setVisible(false);
        EventQueue.invokeLater(list::requestFocusInWindow);
        Queue<Tile> found = new ConcurrentLinkedQueue<>();
        pendingTiles = found;
        searched = 0;
        refresh.start();
        scanning.run(
                superseded -> find(folder, found::add, done -> {
                    if (superseded.getAsBoolean()) {
                        throw new CancellationException();
                    }
                    searched = done;
                }),
                ended -> {
                    endSearch("");
                    if (folder instanceof ArchiveFolder
                            && tiles.size() == 1
                            && !session.has(
                                    file -> file.location().equals(tiles.get(0).location()))) {
                        session.opener.open(tiles.get(0).location());
                    }
                },
                failure -> {
                    endSearch("");
                    session.showNotice(Notice.error(folder.location().displayName(), failure));
                });
    }

    private static boolean find(Folder folder, Consumer<Tile> found, Progress progress) throws IOException {
        folder.browse(inner -> found.accept(Tile.of(inner)), file -> found.accept(Tile.of(file, folder)), progress);
        return true;
    }

    private void endSearch(String remark) {
        scanning.cancel();
        refresh.stop();
        showPendingTiles(false);
        long files = Collections.list(tiles.elements()).stream()
                .filter(tile -> !tile.isFolder())
                .count();
        count.setText((files == 0 ? "No files that Jiffy opens" : Wording.count(files, "file")) + remark);
    }

    private void showPendingTiles(boolean searching) {
        stop.setVisible(searching);
        count.setText("Looking… " + (int) (100 * searched) + "%");
        List<Tile> batch =
                Stream.generate(pendingTiles::poll).takeWhile(Objects::nonNull).toList();
        tiles.addAll(batch);
        Optional<Tile> current = batch.stream()
                .filter(tile -> session.has(file -> file.location().equals(tile.location())))
                .findFirst();
        if (current.isPresent()) {
            validate();
            list.setSelectedValue(current.get(), true);
        } else if (list.isSelectionEmpty() && !tiles.isEmpty()) {
            list.setSelectedIndex(0);
        }
    }
}
