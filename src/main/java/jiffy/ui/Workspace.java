package jiffy.ui;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.util.stream.Stream;
import javax.swing.BoxLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import jiffy.ui.browse.FolderGrid;
import jiffy.ui.browse.WelcomePanel;
import jiffy.ui.canvas.PictureCanvas;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.draft.DraftBar;
import jiffy.ui.edit.Filmstrip;
import jiffy.ui.inspector.InspectorPanel;
import jiffy.ui.inspector.TableView;
import jiffy.ui.look.LazyPanel;
import jiffy.ui.notice.Banner;
import jiffy.ui.palette.PalettePanel;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.ui.transport.TransportBar;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the window's parts, and shows or hides them. So that the first picture appears sooner, the transport bar is
 * built after the first painting, and the panels when they are first shown.
 */
final class Workspace extends JPanel {
    /** The smallest picture area, unscaled. */
    private static final Dimension MIN_CENTRE = new Dimension(320, 240);

    private final JPanel centre = new JPanel();
    private final LazyPanel<ResizablePanel> palette;
    private final LazyPanel<InspectorPanel> inspector;
    private final JPanel panels = new JPanel(new BorderLayout());
    private final PictureCanvas canvas;
    private final JPanel transport = new JPanel(new BorderLayout());

    private final JPanel player = new JPanel(new BorderLayout());
    private final JComponent welcome;
    private final JComponent grid;
    private final JComponent table;

    /** Null except in full screen. */
    private transient @Nullable FloatingControls floating;

    private final transient Session session;

    Workspace(Session session, Commands commands) {
        super(new BorderLayout());
        canvas = new PictureCanvas(session, commands);
        this.session = session;
        transport.setPreferredSize(new Dimension(0, UIScale.scale(TransportBar.HEIGHT)));

        session.window.painted.onChange(() -> {
            transport.add(new TransportBar(session, commands));

            validate();
        });
        welcome = new LazyPanel<>(() -> new WelcomePanel(session, commands));
        grid = new LazyPanel<>(() -> new FolderGrid(session, commands));
        table = new LazyPanel<>(() -> new TableView(session));
        inspector = new LazyPanel<>(() -> new InspectorPanel(session));
        palette = new LazyPanel<>(() -> new ResizablePanel(
                new PalettePanel(session, commands),
                session.preferences.paletteWidth,
                () -> getWidth() - UIScale.scale(MIN_CENTRE.width) - inspectorWidth()));
        JComponent banner = new LazyPanel<>(() -> new Banner(
                session,
                () -> {
                    session.preferences.inspectorVisible.set(true);
                    inspector.part().showProblems();
                },
                () -> commands.run(Command.SOUND_BESIDE)));
        // Only one is ever visible, and this layout gives it all the room.
        centre.setLayout(new BoxLayout(centre, BoxLayout.Y_AXIS));

        Stream.of(canvas, welcome, grid, table).forEach(centre::add);

        panels.add(palette, BorderLayout.WEST);
        panels.add(inspector, BorderLayout.EAST);
        JComponent draftBar = new LazyPanel<>(() -> new DraftBar(session, commands));
        JPanel bars = new JPanel(new BorderLayout());
        bars.add(draftBar, BorderLayout.NORTH);
        bars.add(banner, BorderLayout.SOUTH);
        add(bars, BorderLayout.NORTH);
        // The controls lie under the picture alone, so that a panel moves neither.
        JComponent filmstrip = new LazyPanel<>(() -> new Filmstrip(session, commands));
        JPanel stage = new JPanel(new BorderLayout());
        stage.add(centre, BorderLayout.CENTER);
        stage.add(filmstrip, BorderLayout.SOUTH);
        player.add(stage, BorderLayout.CENTER);
        ObservableValue.watchAll(
                () -> filmstrip.setVisible(!session.window.fullScreen.get()
                        && session.editing
                                .get()
                                .filter(open -> open.isOnShow(session))
                                .isPresent()),
                session.editing,
                session.file,
                session.window.browsing,
                session.window.fullScreen);
        player.add(transport, BorderLayout.SOUTH);
        ObservableValue.watchAll(
                () -> draftBar.setVisible(session.draft().isPresent()), session.repaint, session.editing);
        add(player, BorderLayout.CENTER);
        add(panels, BorderLayout.EAST);
        session.notice.watch(notice -> banner.setVisible(notice.isPresent()));
        session.window.fullScreen.onChange(this::moveControls);
    }

    /** Shows the parts that suit the session, from now on. Some need the commands, and so the finished window. */
    void showParts() {
        ObservableValue.watchAll(
                this::updateParts,
                session.file,
                session.opening,
                session.window.browsing,
                session.preferences.paletteVisible,
                session.preferences.inspectorVisible);
    }

    private boolean isViewing() {
        return session.window.browsing.get().isEmpty() && session.file.get().isPresent();
    }

    private void updateParts() {
        boolean canvasWasVisible = canvas.isVisible();
        boolean paletteWasVisible = palette.isVisible();
        boolean viewing = isViewing();
        grid.setVisible(session.window.browsing.get().isPresent());
        welcome.setVisible(!grid.isVisible() && !viewing && !session.opening.get());
        table.setVisible(viewing && !session.has(OpenFile::hasPicture));
        canvas.setVisible(!grid.isVisible() && !welcome.isVisible() && !table.isVisible());
        palette.setVisible(viewing && session.preferences.paletteVisible.get());
        inspector.setVisible(viewing && session.preferences.inspectorVisible.get());
        transport.setVisible(viewing && (floating == null || transport.isVisible()));
        if (canvas.isVisible() && (!canvasWasVisible || (paletteWasVisible && !palette.isVisible()))) {
            canvas.requestFocusInWindow();
        }
    }

    private void moveControls() {
        if (session.window.fullScreen.get()) {
            floating = new FloatingControls(transport, centre, this::isViewing);
        } else {
            requireNonNull(floating).release();
            floating = null;
            player.add(transport, BorderLayout.SOUTH);
            transport.setVisible(isViewing());
        }
        revalidate();
    }

    /** The palette's preferred width depends on this panel's width, so Swing's cached value has to be dropped first. */
    @Override
    public void doLayout() {
        palette.invalidate();
        panels.invalidate();
        super.doLayout();
    }

    @Override
    public void paint(Graphics graphics) {
        super.paint(graphics);
        if (!session.window.painted.get()) {
            EventQueue.invokeLater(() -> {
                getToolkit().sync();
                session.window.painted.set(true);
            });
        }
    }

    /** The area that holds the picture, the thumbnails or the start screen. */
    JComponent centre() {
        return centre;
    }

    PictureCanvas canvas() {
        return canvas;
    }

    /** This panel's size when the picture area has a given size. A banner is not counted: it shrinks that area. */
    Dimension sizeFor(Dimension wanted) {
        int paletteWidth = palette.isVisible()
                ? Math.max(UIScale.scale(session.preferences.paletteWidth.get()), palette.getMinimumSize().width)
                : 0;
        return new Dimension(
                wanted.width + paletteWidth + inspectorWidth(),
                wanted.height + (transport.isVisible() ? transport.getPreferredSize().height : 0));
    }

    /** The minimum size. It does not depend on the file, so that opening one cannot force the window to grow. */
    Dimension smallestSize() {
        Dimension size = UIScale.scale(MIN_CENTRE);
        return new Dimension(
                size.width + (palette.isVisible() ? palette.getMinimumSize().width : 0) + inspectorWidth(),
                size.height + transport.getPreferredSize().height);
    }

    private int inspectorWidth() {
        return inspector.isVisible() ? inspector.getPreferredSize().width : 0;
    }
}
