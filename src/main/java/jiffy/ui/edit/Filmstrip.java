package jiffy.ui.edit;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;
import jiffy.io.text.Wording;
import jiffy.model.Clip;
import jiffy.play.playback.DecodedFrame;
import jiffy.read.document.FrameRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/**
 * The frames of the clip on show, with their delays. Its selection is the A-B range, or else the frame on show. It keeps still
 * during playback, which it would otherwise hold up.
 */
public final class Filmstrip extends JPanel {
    private final transient Session session;
    private final JList<Integer> list = Widgets.named("Filmstrip", new JList<>());
    private final transient FilmstripPictures pictures;
    private transient @Nullable Clip clip;
    private transient @Nullable OpenFile file;

    /** True while the list is made to follow the player, so that this is not taken for the user's choice. */
    private boolean following;

    public Filmstrip(Session session, Commands commands) {
        super(new BorderLayout());
        this.session = session;
        Thumbnail blank = Thumbnail.blank(64, 48, this);
        pictures = new FilmstripPictures(session, blank, list::repaint);
        list.setLayoutOrientation(JList.HORIZONTAL_WRAP);
        list.setVisibleRowCount(1);
        list.setSelectionMode(ListSelectionModel.SINGLE_INTERVAL_SELECTION);
        list.setFixedCellWidth(UIScale.scale(84));
        list.setFixedCellHeight(UIScale.scale(72));
        list.setCellRenderer(new Cell());
        list.addListSelectionListener(event -> select());
        JPopupMenu menu = new JPopupMenu();
        Stream.of(
                        Command.DELETE_FRAMES,
                        Command.KEEP_FRAMES,
                        Command.DUPLICATE_FRAMES,
                        Command.DELAY,
                        Command.INSERT_BEFORE,
                        Command.INSERT_AFTER)
                .forEach(command -> menu.add(commands.menuItem(command)));
        list.setComponentPopupMenu(menu);
        JScrollPane pane = new JScrollPane(
                list, ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_ALWAYS);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.setPreferredSize(new Dimension(
                0, list.getFixedCellHeight() + pane.getHorizontalScrollBar().getPreferredSize().height));
        add(pane);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                follow();
            }
        });
        ObservableValue.watchAll(this::follow, session.displayed, session.playback.range, session.editing);
    }

    private void follow() {
        DecodedFrame shown = session.displayed
                .get()
                .filter(any -> session.editing.get().isPresent())
                .orElse(null);
        if (shown == null || list.getValueIsAdjusting()) {
            return;
        }
        following = true;
        if (!session.openFile().equals(file) || clip == null || !clip.contains(shown.frame())) {
            file = session.openFile();
            clip = shown.clip();
            list.setListData(IntStream.rangeClosed(clip.firstFrame(), clip.lastFrame())
                    .boxed()
                    .toArray(Integer[]::new));
        }
        int start = clip.firstFrame();
        FrameRange selected =
                session.playback.range.get().orElse(shown.isPlaying() ? null : new FrameRange(shown.frame(), 1));
        if (selected == null) {
            list.clearSelection();
        } else if (list.getMinSelectionIndex() != selected.firstFrame() - start
                || list.getMaxSelectionIndex() != selected.lastFrame() - start) {
            list.setSelectionInterval(selected.firstFrame() - start, selected.lastFrame() - start);
        }
        if (!shown.isPlaying()) {
            list.ensureIndexIsVisible(shown.frameInClip());
        }
        following = false;
    }

    private void select() {
        if (following || list.isSelectionEmpty() || clip == null) {
            return;
        }
        int lead = clip.firstFrame() + list.getLeadSelectionIndex();
        FrameRange chosen = new FrameRange(
                clip.firstFrame() + list.getMinSelectionIndex(),
                list.getMaxSelectionIndex() - list.getMinSelectionIndex() + 1);
        session.playback.range.set(Optional.of(chosen).filter(range -> range.frameCount() > 1));
        session.pauseAt(lead);
    }

    private final class Cell extends DefaultListCellRenderer {
        @Override
        public Component getListCellRendererComponent(
                JList<?> owner, Object value, int index, boolean selected, boolean focused) {
            int frame = (Integer) value;
            double seconds = requireNonNull(file).timeline().delay(frame).seconds();
            String delay = seconds < 1 ? Math.round(1000 * seconds) + " ms" : Wording.decimal(seconds, 2) + " s";
            super.getListCellRendererComponent(owner, (index + 1) + " · " + delay, index, selected, focused);
            setIcon(pictures.of(frame));
            setFont(UIManager.getFont("mini.font"));
            setBorder(null);
            setIconTextGap(2);
            setHorizontalAlignment(CENTER);
            setHorizontalTextPosition(CENTER);
            setVerticalTextPosition(BOTTOM);
            return this;
        }
    }
}
