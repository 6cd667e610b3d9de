package jiffy.ui;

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
import jiffy.ui.command.Commands;
import jiffy.ui.inspector.InspectorPanel;
import jiffy.ui.inspector.TableView;
import jiffy.ui.look.LazySlot;
import jiffy.ui.notice.Banner;
import jiffy.ui.palette.PalettePanel;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Media;
import jiffy.ui.state.Session;
import jiffy.ui.state.Value;
import jiffy.ui.transport.TransportBar;

/**
 * Lays the parts out, and shows those that the state calls for. The first picture waits for none of them: the transport
 * is built into its reserved place once that is up, and the others when they are first shown.
 */
final class Workspace extends JPanel {
    private final JPanel centre = new JPanel();
    private final JPanel panels = new JPanel(new BorderLayout());
    private final PictureCanvas canvas;
    private final JPanel transport = new JPanel(new BorderLayout());

    /** Whether full screen has put the transport away. */
    final transient Value<Boolean> transportHidden = new Value<>(false);

    private final transient Choices choices;

    Workspace(Session session, Choices choices, Commands commands) {
        super(new BorderLayout());
        canvas = new PictureCanvas(session, choices, commands);
        this.choices = choices;
        transport.setPreferredSize(new Dimension(0, UIScale.scale(TransportBar.HEIGHT)));
        transport.setMinimumSize(transport.getPreferredSize());
        choices.windowPainted.onChange(() -> {
            transport.add(new TransportBar(session, choices, commands));
            transport.setMinimumSize(null);
            validate();
        });
        JComponent welcome = new LazySlot<>(() -> new WelcomePanel(session, commands));
        JComponent grid = new LazySlot<>(() -> new FolderGrid(session, choices));
        JComponent table = new LazySlot<>(() -> new TableView(session));
        JComponent palette = new LazySlot<>(() -> new PalettePanel(session, choices, commands));
        LazySlot<InspectorPanel> inspector = new LazySlot<>(() -> new InspectorPanel(session, choices));
        JComponent banner = new LazySlot<>(() -> new Banner(session, () -> {
            choices.inspectorVisible.set(true);
            inspector.part().showProblems();
        }));
        // Only one is ever visible, and this layout gives it all the room.
        centre.setLayout(new BoxLayout(centre, BoxLayout.Y_AXIS));
        canvas.setMinimumSize(UIScale.scale(new Dimension(200, 150)));
        Stream.of(canvas, welcome, grid, table).forEach(centre::add);

        panels.add(palette, BorderLayout.WEST);
        panels.add(inspector, BorderLayout.EAST);
        add(banner, BorderLayout.NORTH);
        add(centre, BorderLayout.CENTER);
        add(panels, BorderLayout.EAST);
        add(transport, BorderLayout.SOUTH);
        session.notice.watch(notice -> banner.setVisible(notice.isPresent()));
        Value.watchAll(
                () -> {
                    boolean canvasWasVisible = canvas.isVisible();
                    boolean browsing = choices.browsing.get().isPresent();
                    boolean viewing = !browsing && session.media.get().isPresent();
                    grid.setVisible(browsing);
                    welcome.setVisible(!browsing && !viewing && !session.opening.get());
                    table.setVisible(viewing && !session.has(Media::hasPicture));
                    canvas.setVisible(!grid.isVisible() && !welcome.isVisible() && !table.isVisible());
                    palette.setVisible(viewing && choices.paletteVisible.get());
                    inspector.setVisible(viewing && choices.inspectorVisible.get());
                    transport.setVisible(viewing && !transportHidden.get());
                    if (canvas.isVisible() && !canvasWasVisible) {
                        canvas.requestFocusInWindow();
                    }
                },
                session.media,
                session.opening,
                choices.browsing,
                choices.paletteVisible,
                choices.inspectorVisible,
                transportHidden);
    }

    @Override
    public void paint(Graphics graphics) {
        super.paint(graphics);
        if (!choices.windowPainted.get()) {
            EventQueue.invokeLater(() -> {
                getToolkit().sync();
                choices.windowPainted.set(true);
            });
        }
    }

    /** Where the picture, or whatever stands in for it, is. */
    JComponent centre() {
        return centre;
    }

    JComponent canvas() {
        return canvas;
    }

    /** The size that gives the centre a certain size, and the panels theirs. A banner takes from the centre. */
    Dimension sizeFor(Dimension wanted) {
        Dimension beside = panels.getPreferredSize();
        int below = transport.isVisible() ? transport.getPreferredSize().height : 0;
        return new Dimension(wanted.width + beside.width, Math.max(wanted.height, beside.height) + below);
    }
}
