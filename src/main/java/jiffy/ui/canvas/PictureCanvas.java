package jiffy.ui.canvas;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import jiffy.play.playback.DecodedFrame;
import jiffy.ui.command.Commands;
import jiffy.ui.look.FocusRing;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.ui.state.ViewState;
import org.jspecify.annotations.Nullable;

/** The picture. It tells its {@link Presenter} which frame to show and how, and writes the captions over that. */
public final class PictureCanvas extends JPanel {
    private final transient Session session;
    private final transient Camera camera;
    private final transient CropDrag crop;
    private final transient Presenter presenter = new Presenter(this);

    /** Null unless a file with a picture is open. */
    private transient @Nullable FrameBounds bounds;

    private transient List<String> captions = List.of();

    public PictureCanvas(Session session, Commands commands) {
        super(null);
        this.session = session;
        camera = new Camera(this, session);

        Widgets.named("Picture", this);
        setFocusable(true);
        // Nothing is typed here, and loading the system's input method would hold up the first frames by 40 ms.
        enableInputMethods(false);
        ObservableValue.watchAll(this::fitContent, session.file, session.preferences.squarePixels);
        session.upcoming.watch(upcoming -> upcoming.ifPresent(early -> presenter.prepare(early, scene())));
        session.displayed.watch(shown -> shown.ifPresentOrElse(this::present, presenter::clear));
        session.window.painted.onChange(() ->
                EventQueue.invokeLater(() -> session.displayed.get().ifPresent(shown -> presenter.rehearse(scene()))));
        session.overduePainter.set(presenter::drawOverdue);
        addHierarchyListener(event -> presenter.setTarget(null));
        ObservableValue.watchAll(
                () -> {
                    session.displayed.get().ifPresent(shown -> presenter.reload(scene()));
                    repaint();
                },
                session.view.appliedPalette,
                session.view.transparentIndex,
                session.view.gameColours,
                session.view.civilisation,
                session.view.selection,
                session.view.selectionLit,
                session.view.colourPreview,
                session.view.diffVisible,
                session.view.backdrop,
                session.view.overlay,
                session.view.zoom);
        crop = new CropDrag(this, session, commands);
        CanvasMouse mouse = new CanvasMouse(this, camera, crop, session, commands);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        session.view.zoom.onChange(() -> session.showToast(
                session.view.zoom.get() == ViewState.FIT ? "Fit to window" : "Zoom " + session.view.zoom.get() + "×"));
        FocusRing.showAfterTab(this);
    }

    /** Binds the commands that change how the picture is laid out. */
    public void bind(Commands commands) {
        CanvasCommands.bind(this, camera, session, commands);
    }

    /** The pixel of the frame under a point of the canvas. */
    Optional<Point> pixelAt(Point point) {
        return session.displayed
                .get()
                .flatMap(shown -> Optional.of(placeOf(point, shown))
                        .filter(new Rectangle(
                                shown.picture().width(), shown.picture().height())::contains));
    }

    /** As {@link #pixelAt}, but it may lie outside the frame. */
    Point placeOf(Point point, DecodedFrame shown) {
        Point2D place = scene().viewOf(shown.frame())
                .toPicture((point.x + 0.5) * camera.density(), (point.y + 0.5) * camera.density());
        return new Point((int) Math.floor(place.getX()), (int) Math.floor(place.getY()));
    }

    /** Sizes the view for the open file's frames. */
    private void fitContent() {
        Optional<OpenFile> file = session.file.get().filter(OpenFile::hasPicture);
        bounds = file.map(open -> FrameBounds.of(open.document())).orElse(null);
        if (bounds != null) {
            camera.setContent(bounds.size(), session.shape(file.orElseThrow()));
        }
        repaint();
    }

    /** Only while a frame is displayed. */
    private Scene scene() {
        return Scene.of(this, camera, requireNonNull(bounds), session);
    }

    private void present(DecodedFrame due) {
        List<String> before = captions;
        captions = Captions.of(due);
        presenter.present(due, scene());
        if (!captions.equals(before)) {
            repaint();
        }
        getAccessibleContext().setAccessibleDescription(String.join("\n", captions));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (session.displayed.get().isEmpty()) {
            graphics.setColor(Theme.backdrop());
            graphics.fillRect(0, 0, getWidth(), getHeight());
            if (session.opening.get()) {
                String text = "Opening…";
                graphics.setColor(Theme.secondaryColour());
                FlatUIUtils.drawString(
                        this,
                        graphics,
                        text,
                        (getWidth() - getFontMetrics(getFont()).stringWidth(text)) / 2,
                        getHeight() / 2);
            }
            return;
        }
        Scene scene = scene();
        presenter.paint(graphics, scene);
        Captions.paint(captions, this, graphics);
        crop.paint(graphics, scene);
        if (isShowing() && session.window.painted.get()) {
            presenter.setTarget(DirectTarget.of(this, scene, Captions.boxes(captions, this)));
        }
    }
}
