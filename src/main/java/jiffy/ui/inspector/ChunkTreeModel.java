package jiffy.ui.inspector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Timeline;
import jiffy.ui.state.OpenFile;

/** A file's chunks as a Swing tree. Nodes are made on demand, and a chunk's children are read when it is opened. */
final class ChunkTreeModel extends DefaultTreeModel {
    private static final int TOP_LEVEL = -1;

    private final transient OpenFile file;
    private final transient Map<Integer, List<ChunkTree.Chunk>> loaded = new HashMap<>();

    /** The top-level chunk at an index, or the child at a place inside it. */
    record Node(int index, int child, ChunkTree.Chunk chunk) {
        boolean isTopLevel() {
            return child == TOP_LEVEL;
        }
    }

    ChunkTreeModel(OpenFile file) {
        super(new DefaultMutableTreeNode());
        this.file = file;
    }

    ChunkTree chunks() {
        return file.document().extras().chunkTree();
    }

    TreePath pathOf(int index) {
        return new TreePath(new Object[] {root, getChild(root, index)});
    }

    /** A node's name with its detail, such as {@code Frame 3 (120 ms)}. */
    String nameOf(Node node) {
        ChunkTree.Chunk chunk = node.chunk();
        String name = node.isTopLevel() && chunk.frame() != Timeline.NONE
                ? file.describePosition(chunk.frame())
                : chunk.name();
        return chunk.detail().isEmpty() ? name : name + " (" + chunk.detail() + ")";
    }

    /** Sets a chunk's children, or with none forgets them. */
    void setChildren(int index, List<ChunkTree.Chunk> children) {
        loaded.compute(index, (key, old) -> children.isEmpty() ? null : children);
        fireTreeStructureChanged(this, pathOf(index).getPath(), null, null);
    }

    private List<ChunkTree.Chunk> childrenOf(Node node) {
        return node.isTopLevel() ? loaded.getOrDefault(node.index(), List.of()) : List.of();
    }

    @Override
    public int getChildCount(Object parent) {
        return parent instanceof Node node ? childrenOf(node).size() : chunks().size();
    }

    @Override
    public Object getChild(Object parent, int index) {
        return parent instanceof Node node
                ? new Node(node.index(), index, childrenOf(node).get(index))
                : new Node(index, TOP_LEVEL, chunks().chunk(index));
    }

    @Override
    public int getIndexOfChild(Object parent, Object child) {
        return parent instanceof Node ? ((Node) child).child() : ((Node) child).index();
    }

    @Override
    public boolean isLeaf(Object value) {
        return value instanceof Node node && !node.chunk().hasChildren();
    }
}
