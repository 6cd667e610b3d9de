package jiffy.ui.canvas;

import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.Optional;
import javax.swing.JPanel;
import jiffy.play.playback.DecodedFrame;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import jiffy.ui.state.ViewState;

/** Puts each frame on screen when it is due, having painted it beforehand if it could. Only what changed is painted. */
public final class PictureCanvas extends JPanel {
    private final transient Session session;
    private final transient Camera camera;
    private final transient FramePainter painter;
    private final transient BackBuffer backBuffer;

    /** The part of the canvas that has changed and is not yet on screen. */
    private Rectangle outdated = new Rectangle();

    private boolean presenting;

    public PictureCanvas(Session session, Commands commands) {
        super(null);
        this.session = session;
        camera = new Camera(this, session);
        painter = new FramePainter(this, camera, session);
        backBuffer = new BackBuffer(this, camera);
        Widgets.named("Picture", this);
        setFocusable(true);
        // Nothing is typed here, and loading the system's input method would hold up the first frames by 40 ms.
        enableInputMethods(false);
        ObservableValue.watchAll(
                () -> {
                    painter.setContent(session.file.get());
                    repaint();
                },
                session.file,
                session.preferences.squarePixels);
        session.upcoming.watch(upcoming -> upcoming.ifPresent(this::prepare));
        session.displayed.watch(shown -> shown.ifPresentOrElse(this::present, painter::clear));
        ObservableValue.watchAll(
                () -> {
                    painter.frame().ifPresent(painter::load);
                    repaint();
                },
                session.view.appliedPalette,
                session.view.transparentIndex,
                session.view.gameColours,
                session.view.civilisation,
                session.view.selection,
                session.view.diffVisible,
                session.view.backdrop,
                session.view.overlay,
                session.view.zoom);
        CanvasMouse mouse = new CanvasMouse(this, camera, session, commands);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        session.view.zoom.onChange(() -> session.showToast(
                session.view.zoom.get() == ViewState.FIT ? "Fit to window" : "Zoom " + session.view.zoom.get() + "×"));
        commands.bindOnDemand(() -> CanvasCommands.bind(this, camera, session, commands));
    }

    /** The pixel of the frame under a point of the canvas. */
    Optional<Point> pixelAt(Point point) {
        return session.displayed.get().flatMap(shown -> {
            Point2D place = painter.viewOf(shown)
                    .toPicture((point.x + 0.5) * camera.density(), (point.y + 0.5) * camera.density());
            Point pixel = new Point((int) Math.floor(place.getX()), (int) Math.floor(place.getY()));
            return Optional.of(pixel)
                    .filter(new Rectangle(
                            shown.picture().width(), shown.picture().height())::contains);
        });
    }

    private void prepare(DecodedFrame upcoming) {
        load(upcoming);
        backBuffer.paint(outdated, painter::paint);
    }

    private void load(DecodedFrame frame) {
        Rectangle changed = painter.load(frame).intersection(new Rectangle(getSize()));
        if (!changed.isEmpty()) {
            outdated = outdated.isEmpty() ? changed : outdated.union(changed);
        }
    }

    /**
     * Paints at once and flushes. A queued repaint could come late, and X11 would buffer the drawing until the next
     * frame.
     */
    private void present(DecodedFrame due) {
        if (!painter.holds(due)) {
            backBuffer.discard();
            load(due);
        }
        if (!isShowing() || !getRootPane().isValid()) {
            repaint();
        } else if (!outdated.isEmpty()) {
            presenting = true;
            paintImmediately(outdated);
            presenting = false;
            getToolkit().sync();
        }
        outdated = new Rectangle();
        getAccessibleContext().setAccessibleDescription(String.join("\n", painter.captions()));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (!presenting || !backBuffer.copyTo(graphics)) {
            // This repaint may be due to a pan or a new theme, which would make the back buffer out of date.
            backBuffer.discard();
            painter.paint(graphics);
        }
    }
}
