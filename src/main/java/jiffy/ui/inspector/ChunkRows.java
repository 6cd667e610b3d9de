package jiffy.ui.inspector;

import java.util.List;
import javax.swing.table.AbstractTableModel;
import jiffy.document.Outline;
import jiffy.document.Timeline;
import jiffy.ui.state.Media;
import org.jspecify.annotations.Nullable;

/** The chunk tree as rows, with one chunk open at a time. Rows are computed when painted, so any length is quick. */
final class ChunkRows extends AbstractTableModel {
    private static final List<String> HEADINGS = List.of("Chunk", "Offset", "Size");

    private transient @Nullable Media media;
    private transient Outline outline = Outline.of(List.of());
    private transient List<Outline.Chunk> children = List.of();
    private int open = Timeline.NONE;

    void reset(@Nullable Media newMedia) {
        media = newMedia;
        outline = newMedia == null
                ? Outline.of(List.of())
                : newMedia.document().extras().outline();
        open(Timeline.NONE, List.of());
    }

    Outline outline() {
        return outline;
    }

    /** Opens a top-level chunk, whose row is then its index, and closes any other. */
    void open(int index, List<Outline.Chunk> inside) {
        open = index;
        children = inside;
        fireTableDataChanged();
    }

    int openIndex() {
        return open;
    }

    /** The top-level chunk that a row is, or lies in. */
    int indexOf(int row) {
        return row <= open ? row : Math.max(open, row - children.size());
    }

    Outline.Chunk chunkAt(int row) {
        return isChild(row) ? children.get(row - open - 1) : outline.chunk(indexOf(row));
    }

    private boolean isChild(int row) {
        return row > open && row <= open + children.size();
    }

    @Override
    public int getRowCount() {
        return outline.size() + children.size();
    }

    @Override
    public int getColumnCount() {
        return HEADINGS.size();
    }

    @Override
    public String getColumnName(int column) {
        return HEADINGS.get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
        Outline.Chunk chunk = chunkAt(row);
        if (column > 0) {
            return column == 1 ? chunk.offset() : chunk.size();
        }
        String detail = chunk.detail().isEmpty() ? "" : " (" + chunk.detail() + ")";
        if (isChild(row)) {
            return "        " + chunk.name() + detail;
        }
        String closed = chunk.hasChildren() ? "▸ " : "   ";
        String name = chunk.frame() == Timeline.NONE || media == null ? chunk.name() : media.placeOf(chunk.frame());
        return (row == open && chunk.hasChildren() ? "▾ " : closed) + name + detail;
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return column == 0 ? String.class : Long.class;
    }
}
