package jiffy.ui.inspector;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTree;
import javax.swing.plaf.basic.BasicTreeUI;
import javax.swing.tree.DefaultTreeCellRenderer;
import jiffy.ui.look.Theme;

/**
 * Writes each chunk's size and offset in two columns at the right of the chunk tree, and cuts its name short of them.
 * A tree's own cells are indented, so they could not line up.
 */
final class ChunkColumns extends DefaultTreeCellRenderer {
    private static final int GAP = 12;
    private static final String OFFSET = "Offset";

    private final JTree tree;

    /** No size or offset is longer than this. */
    private String widestNumber = "";

    private int depth;

    ChunkColumns(JTree tree) {
        this.tree = tree;
    }

    void fitTo(long fileBytes) {
        widestNumber = "8".repeat(Long.toString(fileBytes).length());
    }

    /** The captions, for the top of the tree's scroll pane. */
    JComponent header() {
        JLabel header = new JLabel(" ") {
            @Override
            protected void paintComponent(Graphics graphics) {
                graphics.setColor(Theme.secondaryColour());
                int baseline = baselineOf(0, getHeight());
                FlatUIUtils.drawString(tree, graphics, "Chunk", UIScale.scale(GAP), baseline);
                paintCells(graphics, "Bytes", OFFSET, baseline);
            }
        };
        header.setPreferredSize(new Dimension(0, tree.getRowHeight()));
        return header;
    }

    @Override
    public Component getTreeCellRendererComponent(
            JTree owner, Object value, boolean isSelected, boolean expanded, boolean leaf, int row, boolean focused) {
        super.getTreeCellRendererComponent(owner, value, isSelected, expanded, leaf, row, focused);
        getAccessibleContext().setAccessibleName(getText());
        if (value instanceof ChunkTreeModel.Node node && owner.getModel() instanceof ChunkTreeModel model) {
            setText(model.nameOf(node));
            depth = node.isTopLevel() ? 1 : 2;
        }
        return this;
    }

    @Override
    public Dimension getPreferredSize() {
        Dimension size = super.getPreferredSize();
        BasicTreeUI layout = (BasicTreeUI) tree.getUI();
        int indent = depth * (layout.getLeftChildIndent() + layout.getRightChildIndent());
        size.width =
                Math.min(size.width, Math.max(0, tree.getWidth() - indent - 2 * columnWidth() - UIScale.scale(GAP)));
        return size;
    }

    /** Paints the rows that lie in the clip. */
    void paintColumns(Graphics graphics) {
        Rectangle clip = graphics.getClipBounds();
        int height = tree.getRowHeight();
        for (int row = clip.y / height; row < tree.getRowCount() && row * height < clip.getMaxY(); row++) {
            if (tree.getPathForRow(row).getLastPathComponent() instanceof ChunkTreeModel.Node node) {
                boolean highlighted = tree.isRowSelected(row) && FlatUIUtils.isPermanentFocusOwner(tree);
                graphics.setColor(highlighted ? getTextSelectionColor() : Theme.secondaryColour());
                paintCells(
                        graphics,
                        Long.toString(node.chunk().size()),
                        Long.toString(node.chunk().offset()),
                        baselineOf(row * height, height));
            }
        }
    }

    private void paintCells(Graphics graphics, String size, String offset, int baseline) {
        int right = tree.getWidth() - UIScale.scale(GAP) / 2;
        FlatUIUtils.drawString(
                tree, graphics, size, right - columnWidth() - metrics().stringWidth(size), baseline);
        FlatUIUtils.drawString(tree, graphics, offset, right - metrics().stringWidth(offset), baseline);
    }

    private int columnWidth() {
        return Math.max(metrics().stringWidth(widestNumber), metrics().stringWidth(OFFSET)) + UIScale.scale(GAP);
    }

    private int baselineOf(int top, int height) {
        return top + (height - metrics().getHeight()) / 2 + metrics().getAscent();
    }

    private FontMetrics metrics() {
        return tree.getFontMetrics(tree.getFont());
    }
}
