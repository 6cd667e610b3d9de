package jiffy.ui.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import jiffy.document.Outline;
import jiffy.document.Timeline;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Latest;
import jiffy.ui.state.Media;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The chunk tree. The frame on screen is open and in view; choosing another chunk opens it, and goes to its frame. */
final class ChunksPage extends JTable {
    private final transient Session session;
    private final ChunkRows rows = new ChunkRows();
    private final transient Latest reading = new Latest();
    private int followed = Timeline.NONE;

    ChunksPage(Session session) {
        this.session = session;
        setModel(rows);
        Widgets.named("Chunk tree", this);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFillsViewportHeight(true);
        getTableHeader().setReorderingAllowed(false);
        getColumnModel().getColumn(0).setPreferredWidth(UIScale.scale(170));
        getColumnModel().getColumn(1).setPreferredWidth(UIScale.scale(85));
        getColumnModel().getColumn(2).setPreferredWidth(UIScale.scale(65));
        session.media.watch(media -> {
            reading.cancel();
            followed = Timeline.NONE;
            rows.reset(media.filter(Media::indexed).orElse(null));
        });
        registerKeyboardAction(event -> choose(getSelectedRow()), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                choose(rowAtPoint(event.getPoint()));
            }
        });
    }

    void follow(int frame) {
        int index = frame == followed ? Timeline.NONE : rows.outline().indexOfFrame(frame);
        followed = frame;
        if (index != Timeline.NONE) {
            open(index);
        }
    }

    private void choose(int row) {
        if (row < 0 || rows.indexOf(row) == rows.openIndex()) {
            return;
        }
        int frame = rows.chunkAt(row).frame();
        if (frame == Timeline.NONE) {
            session.command(player -> player.setPlaying(false));
        } else {
            session.stopAt(frame);
        }
        open(rows.indexOf(row));
    }

    private void open(int index) {
        Outline outline = rows.outline();
        reading.run(
                superseded -> outline.children(index),
                children -> show(index, children),
                failure -> show(index, List.of()));
    }

    private void show(int index, List<Outline.Chunk> children) {
        rows.open(index, children);
        setRowSelectionInterval(index, index);
        Rectangle area = getCellRect(index, 0, true);
        area.height = Math.min(getVisibleRect().height, area.height * (1 + children.size()));
        scrollRectToVisible(area);
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int row = rowAtPoint(event.getPoint());
        return row < 0 ? null : rows.getValueAt(row, 0).toString().strip();
    }
}
