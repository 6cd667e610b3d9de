package jiffy.ui.browse;

import static java.util.Objects.requireNonNull;

import java.awt.EventQueue;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javax.swing.DefaultListModel;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import jiffy.desktop.Failures;
import jiffy.engine.Folders;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Latest;
import jiffy.ui.state.Origin;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** A folder as thumbnails. Files are found by content and appear as they are found; only tiles in view are drawn. */
public final class FolderGrid extends JPanel {
    private static final int BATCH = 100;

    private final transient Session session;
    private final DefaultListModel<Tile> tiles = new DefaultListModel<>();
    private final JList<Tile> list = Widgets.named("Thumbnails", new JList<>(tiles));
    private final JLabel title = Widgets.heading("", "h3");
    private final JLabel count = Widgets.named("File count", Widgets.quiet(""));
    private final transient Thumbnails thumbnails = new Thumbnails(list::repaint);
    private final transient Latest scanning = new Latest();

    public FolderGrid(Session session, Choices choices) {
        super(new MigLayout("insets 0, wrap, fill, gap 0", "[fill]", "[][grow, fill]"));
        this.session = session;
        JPanel header = new JPanel(new MigLayout("insets 6 8 6 8, fillx", "[][][grow][]"));
        header.add(Widgets.iconButton(
                "Parent folder",
                "up",
                () -> choices.browsing
                        .get()
                        .map(Path::normalize)
                        .map(Path::getParent)
                        .ifPresent(this::open)));
        header.add(title, "wmin 0");
        header.add(count, "gapleft 8");
        header.add(
                Widgets.iconButton("Close the folder (Escape)", "close", () -> choices.browsing.set(Optional.empty())));
        add(header);
        JScrollPane pane = Widgets.scrolling(list);
        pane.setBorder(Widgets.rule(true));
        add(pane, "h 100:100:, w 200:200:");
        setUpList();
        choices.browsing.watch(folder -> {
            scanning.cancel();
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
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        // A fixed size keeps the list from measuring, and so decoding, every tile.
        list.setPrototypeCellValue(new Tile(Path.of("W"), true));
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
        Optional.ofNullable(list.getSelectedValue()).ifPresent(tile -> open(tile.path()));
    }

    private void open(Path path) {
        session.open(Origin.of(path));
    }

    private void scan(Path given) {
        Path folder = given.normalize();
        title.setText(FileNames.shown(folder));
        count.setText("Looking…");
        EventQueue.invokeLater(list::requestFocusInWindow);
        scanning.run(
                superseded -> find(given, superseded),
                files -> count.setText(files == 0 ? "No files that Jiffy opens" : PlainText.count(files, "file")),
                failure -> count.setText(Failures.report(failure)));
    }

    /** Sends the subfolders, then the recognised files in batches, to the list; returns how many files. */
    private int find(Path folder, BooleanSupplier superseded) throws IOException {
        Map<Boolean, List<Path>> entries =
                Folders.entries(folder).stream().collect(Collectors.partitioningBy(Files::isDirectory));
        deliver(
                requireNonNull(entries.get(true)).stream()
                        .filter(path -> !FileNames.name(path).startsWith("."))
                        .map(path -> new Tile(path, true))
                        .toList(),
                superseded);
        List<Path> files = requireNonNull(entries.get(false));
        int found = 0;
        for (int start = 0; start < files.size() && !superseded.getAsBoolean(); start += BATCH) {
            List<Tile> batch = files.subList(start, Math.min(files.size(), start + BATCH)).stream()
                    .filter(Folders::isRecognised)
                    .map(path -> new Tile(path, false))
                    .toList();
            found += batch.size();
            deliver(batch, superseded);
        }
        return found;
    }

    private void deliver(List<Tile> batch, BooleanSupplier superseded) {
        EventQueue.invokeLater(() -> {
            if (superseded.getAsBoolean()) {
                return;
            }
            tiles.addAll(batch);
            Optional<Tile> current =
                    session.media.get().map(media -> media.origin().path()).map(path -> new Tile(path, false));
            if (current.filter(batch::contains).isPresent()) {
                validate();
                list.setSelectedValue(current.get(), true);
            } else if (list.isSelectionEmpty() && !tiles.isEmpty()) {
                list.setSelectedIndex(0);
            }
        });
    }
}
