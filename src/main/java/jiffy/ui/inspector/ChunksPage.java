package jiffy.ui.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import jiffy.io.Failures;
import jiffy.io.text.Wording;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Timeline;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The chunk tree. The frame on screen is open and in view; choosing another chunk opens it, and goes to its frame. */
final class ChunksPage extends JTree {
    private final transient Session session;
    private final transient LatestTaskRunner reading = new LatestTaskRunner();
    private final ChunkColumns columns = new ChunkColumns(this);
    private int followedFrame = Timeline.NONE;
    private int followedIndex = Timeline.NONE;

    ChunksPage(Session session) {
        this.session = session;
        Widgets.named("Chunk tree", this);
        setCellRenderer(columns);
        setToolTipText("");
        setRootVisible(false);
        setShowsRootHandles(true);
        setToggleClickCount(0);
        // With rows of one height, Swing asks only for the rows that are in view.
        setRowHeight(UIScale.scale(22));
        setLargeModel(true);
        getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        session.file.watch(file -> {
            reading.cancel();
            followedFrame = Timeline.NONE;
            followedIndex = Timeline.NONE;
            columns.fitTo(file.map(open -> open.animation().source().length()).orElse(0L));
            setModel(file.filter(OpenFile::indexed).map(ChunkTreeModel::new).orElse(null));
        });
        registerKeyboardAction(event -> choose(getSelectionPath()), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
        // Plain Left and Right step through frames, wherever the focus is.
        getInputMap().put(KeyStroke.getKeyStroke("shift RIGHT"), "selectChild");
        getInputMap().put(KeyStroke.getKeyStroke("shift LEFT"), "selectParent");
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                choose(getPathForRow(event.getY() / getRowHeight()));
            }
        });
    }

    /** This tree under the captions of its columns. */
    JScrollPane inScrollPane() {
        JScrollPane pane = Widgets.scrolling(this);
        pane.setColumnHeaderView(columns.header());
        return pane;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        columns.paintColumns(graphics);
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        TreePath path = getPathForRow(event.getY() / getRowHeight());
        return path == null ? null : convertValueToText(path.getLastPathComponent(), false, false, false, 0, false);
    }

    /** The whole row in words, for its tooltip and for a screen reader. */
    @Override
    public String convertValueToText(
            Object value, boolean selected, boolean expanded, boolean leaf, int row, boolean focused) {
        if (value instanceof ChunkTreeModel.Node node && getModel() instanceof ChunkTreeModel model) {
            ChunkTree.Chunk chunk = node.chunk();
            return model.nameOf(node) + ", " + Wording.count(chunk.size(), "byte") + " at " + chunk.offset();
        }
        return "";
    }

    @Override
    public void fireTreeExpanded(TreePath path) {
        super.fireTreeExpanded(path);
        if (path.getLastPathComponent() instanceof ChunkTreeModel.Node node
                && getModel().getChildCount(node) == 0) {
            open(node.index());
        }
    }

    void follow(int frame) {
        if (frame != followedFrame
                && getModel() instanceof ChunkTreeModel model
                && model.chunks().indexOfFrame(frame) != Timeline.NONE) {
            followedFrame = frame;
            open(model.chunks().indexOfFrame(frame));
        }
    }

    private void choose(@Nullable TreePath path) {
        if (path != null
                && path.getPathCount() == 2
                && path.getLastPathComponent() instanceof ChunkTreeModel.Node node) {
            int frame = node.chunk().frame();
            session.command(player -> player.setPlaying(false));
            if (frame != Timeline.NONE) {
                followedFrame = frame;
                session.pauseAt(frame);
            }
            open(node.index());
        }
    }

    /** One chunk is open at a time, so that following playback does not fill the memory. */
    private void open(int index) {
        ChunkTreeModel model = (ChunkTreeModel) getModel();
        reading.run(
                superseded -> model.chunks().children(index),
                children -> {
                    if (followedIndex != Timeline.NONE) {
                        collapsePath(model.pathOf(followedIndex));
                        model.setChildren(followedIndex, List.of());
                    }
                    followedIndex = index;
                    model.setChildren(index, children);
                    TreePath path = model.pathOf(index);
                    if (!children.isEmpty()) {
                        expandPath(path);
                    }
                    setSelectionPath(path);
                    int row = getRowForPath(path);
                    scrollRectToVisible(new Rectangle(
                            0,
                            row * getRowHeight(),
                            1,
                            Math.min(getVisibleRect().height, getRowHeight() * (1 + children.size()))));
                },
                failure -> session.showToast(Failures.report(failure)));
    }
}
