package jiffy.ui.browse;

import static java.util.Objects.requireNonNull;

import java.awt.EventQueue;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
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
import jiffy.desktop.Failures;
import jiffy.io.PlainText;
import jiffy.location.DemoLocation;
import jiffy.location.Folders;
import jiffy.location.Location;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** A folder as thumbnails. Files are found by content and appear as they are found; only tiles in view are drawn. */
public final class FolderGrid extends JPanel {
    private static final int BATCH = 100;

    private final transient Session session;
    private final DefaultListModel<Tile> tiles = new DefaultListModel<>();
    private final JList<Tile> list = Widgets.named("Thumbnails", new JList<>(tiles));
    private final JLabel title = Widgets.heading("", "h3");
    private final JLabel count = Widgets.named("File count", Widgets.secondary(""));
    private final transient Thumbnails thumbnails = new Thumbnails(list::repaint);
    private final transient LatestTaskRunner scanning = new LatestTaskRunner();

    public FolderGrid(Session session, Commands commands) {
        super(new MigLayout("insets 0, wrap, fill, gap 0", "[fill]", "[][grow, fill]"));
        this.session = session;
        JPanel header = new JPanel(new MigLayout("insets 6 8 6 8, fillx", "[][][grow][][]"));
        header.add(Widgets.iconButton(
                "Parent folder",
                "up",
                () -> session.window.browsing.get().flatMap(Location::parent).ifPresent(session::open)));
        header.add(title, "wmin 0");
        header.add(count, "gapleft 8, wmin 0");
        header.add(Widgets.named("Export the selected files", commands.button(Command.EXPORT, "save", 16)));
        list.addListSelectionListener(event -> session.window.selectedFiles.set(list.getSelectedValuesList().stream()
                .filter(tile -> !tile.isFolder())
                .map(Tile::location)
                .toList()));
        header.add(Widgets.iconButton(
                "Close the folder (Escape)", "close", () -> session.window.browsing.set(Optional.empty())));
        add(header);
        JScrollPane pane = Widgets.scrolling(list);
        pane.setBorder(Widgets.rule(true));
        add(pane, "h 100:100:, w 200:200:");
        setUpList();
        session.window.browsing.watch(folder -> {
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

        // A fixed size keeps the list from measuring, and so decoding, every tile.
        list.setPrototypeCellValue(new Tile(new DemoLocation("W"), true));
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
            session.openAll(
                    list.getSelectedValuesList().stream().map(Tile::location).toList(), false);
        }
    }

    private void scan(Location folder) {
        title.setText(folder.shownName());
        count.setText("Looking…");
        EventQueue.invokeLater(list::requestFocusInWindow);
        scanning.run(
                superseded -> find(folder, superseded),
                files -> count.setText(files == 0 ? "No files that Jiffy opens" : PlainText.count(files, "file")),
                failure -> count.setText(Failures.report(failure)));
    }

    /** Sends the subfolders, then the recognised files in batches, to the list; returns how many files. */
    private int find(Location folder, BooleanSupplier superseded) throws IOException {
        Map<Boolean, List<Location>> entries =
                folder.children().stream().collect(Collectors.partitioningBy(Location::isFolder));
        deliver(
                requireNonNull(entries.get(true)).stream()
                        .filter(path -> !path.name().startsWith("."))
                        .map(path -> new Tile(path, true))
                        .toList(),
                superseded);
        List<Location> files = requireNonNull(entries.get(false));
        int found = 0;
        for (int start = 0; start < files.size() && !superseded.getAsBoolean(); start += BATCH) {
            List<Tile> batch = files.subList(start, Math.min(files.size(), start + BATCH)).stream()
                    .filter(Folders::isWanted)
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
            Optional<Tile> current = session.file.get().map(file -> new Tile(file.location(), false));
            if (current.filter(batch::contains).isPresent()) {
                validate();
                list.setSelectedValue(current.get(), true);
            } else if (list.isSelectionEmpty() && !tiles.isEmpty()) {
                list.setSelectedIndex(0);
            }
        });
    }
}
