package jiffy.ui.canvas;

import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.Optional;
import javax.swing.JPanel;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Session;
import jiffy.ui.state.Showing;
import jiffy.ui.state.Value;

/** Puts each frame on screen when it is due, having painted it beforehand if it could. Only what changed is painted. */
public final class PictureCanvas extends JPanel {
    private final transient Session session;
    private final transient Camera camera;
    private final transient Scene scene;
    private final transient Prepaint prepaint;

    /** Where the screen lags behind the scene. */
    private Rectangle outdated = new Rectangle();

    private boolean presenting;

    public PictureCanvas(Session session, Choices choices, Commands commands) {
        super(null);
        this.session = session;
        camera = new Camera(this, choices);
        scene = new Scene(this, camera, choices);
        prepaint = new Prepaint(this, camera);
        Widgets.named("Picture", this);
        setFocusable(true);
        Value.watchAll(
                () -> {
                    scene.aimAt(session.media.get());
                    repaint();
                },
                session.media,
                choices.squarePixels);
        session.coming.watch(coming -> coming.ifPresent(this::prepare));
        session.showing.watch(shown -> shown.ifPresentOrElse(this::present, scene::clear));
        Value.watchAll(
                () -> {
                    scene.frame().ifPresent(scene::load);
                    repaint();
                },
                choices.appliedPalette,
                choices.transparentIndex,
                choices.gameColours,
                choices.selectedEntry,
                choices.changesVisible,
                choices.backdrop,
                choices.overlay,
                choices.zoom);
        CanvasMouse.install(this, camera, session, choices, commands);
        CanvasCommands.bind(this, camera, session, choices, commands);
    }

    /** The pixel of the frame under a point of the canvas. */
    Optional<Point> pixelAt(Point point) {
        return session.showing.get().flatMap(shown -> {
            Point2D place = scene.viewOf(shown)
                    .toPicture((point.x + 0.5) * camera.density(), (point.y + 0.5) * camera.density());
            Point pixel = new Point((int) Math.floor(place.getX()), (int) Math.floor(place.getY()));
            return Optional.of(pixel)
                    .filter(new Rectangle(
                            shown.picture().width(), shown.picture().height())::contains);
        });
    }

    private void prepare(Showing coming) {
        load(coming);
        prepaint.paint(outdated, scene::paint);
    }

    private void load(Showing frame) {
        Rectangle changed = scene.load(frame).intersection(new Rectangle(getSize()));
        if (!changed.isEmpty()) {
            outdated = outdated.isEmpty() ? changed : outdated.union(changed);
        }
    }

    /** A frame is due now: it must neither queue behind other painting, nor lie in Xlib's buffer until the next. */
    private void present(Showing due) {
        if (!scene.frame().equals(Optional.of(due))) {
            prepaint.discard();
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
        getAccessibleContext().setAccessibleDescription(String.join("\n", scene.captions()));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (!presenting || !prepaint.copyTo(graphics)) {
            // Whatever asked for this painting, a pan or a new theme, may have outdated the earlier one.
            prepaint.discard();
            scene.paint(graphics);
        }
    }
}
