package jiffy.ui.browse;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.KeyStroke;
import javax.swing.text.Position;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.location.DemoLocation;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import org.jspecify.annotations.Nullable;

/** The tiles in rows. Only those in view are drawn, and the one under the pointer plays. */
final class TileList extends JList<Tile> {
    private final transient Thumbnails thumbnails = new Thumbnails(this::repaint);
    private final transient Thumbnail placeholder;
    private final transient TilePlayer player;
    private final transient Predicate<Tile> mayHavePicture;
    private final transient DamageCheck damage;
    private final TileRenderer renderer = new TileRenderer(this::pictureOf);
    private transient List<Tile> tiles = List.of();
    private int pointed = -1;

    TileList(Component owner, Predicate<Tile> mayHavePicture, DamageCheck damage, Runnable openSelected) {
        this.damage = damage;
        this.mayHavePicture = mayHavePicture;
        placeholder = Thumbnail.blank(160, 120, owner);
        player = new TilePlayer(placeholder, this::repaintPointed);
        Widgets.named("Thumbnails", this);
        setCellRenderer(renderer);
        setLayoutOrientation(HORIZONTAL_WRAP);
        setVisibleRowCount(0);
        // A fixed size keeps the list from measuring, and so decoding, every tile.
        setPrototypeCellValue(new Tile(new DemoLocation("W"), "W", ArchiveFolder.KIND, List.of(), Tile.Role.LISTED));
        int narrowest = getFixedCellWidth();
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                // Shares the spare width among the columns.
                int width = Math.max(narrowest, getWidth());
                setFixedCellWidth(width / (width / narrowest));
            }
        });
        registerKeyboardAction(event -> openSelected.run(), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && indexAt(event.getPoint()) >= 0) {
                    openSelected.run();
                }
            }

            @Override
            public void mouseMoved(MouseEvent event) {
                pointAt(indexAt(event.getPoint()));
            }

            @Override
            public void mouseExited(MouseEvent event) {
                pointAt(-1);
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    /** Replaces the tiles. Those that stay keep their selection; if none has any, the first gets it. */
    void showTiles(List<Tile> next) {
        if (!next.equals(tiles)) {
            Set<Tile> selected = new HashSet<>(getSelectedValuesList());
            pointAt(-1);
            tiles = next;
            setListData(next.toArray(Tile[]::new));
            int[] kept = IntStream.range(0, next.size())
                    .filter(i -> selected.contains(next.get(i)))
                    .toArray();
            setSelectedIndices(kept.length > 0 ? kept : new int[] {0});
        }
    }

    List<Tile> tiles() {
        return tiles;
    }

    /** Whether each tile says which folder it lies in, as the results of a search must. */
    void showPlaces(boolean shown) {
        setFixedCellHeight(getFixedCellHeight() + renderer.showPlaces(shown));
    }

    /** A menu acts on the selection, so a tile outside that becomes it first. */
    @Override
    public @Nullable Point getPopupLocation(@Nullable MouseEvent event) {
        int index = event == null ? getLeadSelectionIndex() : indexAt(event.getPoint());
        if (index >= 0 && !isSelectedIndex(index)) {
            setSelectedIndex(index);
        }
        return event == null ? indexToLocation(index) : null;
    }

    /** Selects the first tile that passes a test, and scrolls to it. */
    void reveal(Predicate<Tile> test) {
        tiles.stream().filter(test).findFirst().ifPresent(tile -> {
            setSelectedValue(tile, false);
            // Its place is known only once the list has been laid out.
            EventQueue.invokeLater(() -> ensureIndexIsVisible(getSelectedIndex()));
        });
    }

    void clear() {
        showTiles(List.of());
        thumbnails.clear();
    }

    /** Typing filters, so the list's own search by first letters is off. */
    @Override
    public int getNextMatch(String prefix, int startIndex, Position.Bias bias) {
        return -1;
    }

    private Optional<Thumbnails.Result> pictureOf(Tile tile) {
        return Optional.of(tile).filter(mayHavePicture).map(any -> {
            Thumbnails.Result still = thumbnails.of(tile.location(), placeholder);
            return new Thumbnails.Result(
                    player.frameOf(tile).orElse(still.picture()),
                    still.caption(),
                    still.problem().or(() -> damage.problemOf(tile)));
        });
    }

    private int indexAt(Point point) {
        int index = locationToIndex(point);
        return index >= 0 && getCellBounds(index, index).contains(point) ? index : -1;
    }

    private void pointAt(int index) {
        player.pointAt(
                index < 0 ? Optional.empty() : Optional.of(tiles.get(index)).filter(mayHavePicture));
        pointed = index;
    }

    private void repaintPointed() {
        Optional.ofNullable(getCellBounds(pointed, pointed)).ifPresent(this::repaint);
    }
}
