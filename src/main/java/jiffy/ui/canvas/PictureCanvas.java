package jiffy.ui.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import jiffy.document.Registration;
import jiffy.render.Blitter;
import jiffy.render.Changes;
import jiffy.render.Colouring;
import jiffy.render.Images;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Backdrops;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Media;
import jiffy.ui.state.Session;
import jiffy.ui.state.Showing;
import jiffy.ui.state.Value;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** Shows the frame, scaled by nearest neighbour. A new frame repaints only the rows that changed. */
public final class PictureCanvas extends JPanel {
    private final transient Session session;
    private final transient Choices choices;
    private final transient Camera camera;
    private final transient Blitter blitter = new Blitter();
    private final transient Changes changes = new Changes();
    private transient @Nullable Stage stage;
    private transient @Nullable BufferedImage veil;
    private List<String> captions = List.of();

    public PictureCanvas(Session session, Choices choices, Commands commands) {
        super(null);
        this.session = session;
        this.choices = choices;
        camera = new Camera(this, choices);
        Widgets.named("Picture", this);
        setFocusable(true);
        Value.watchAll(this::aim, session.media, choices.squarePixels);
        session.showing.onChange(this::refresh);
        Value.watchAll(
                () -> {
                    refresh();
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
            Point2D place =
                    frameView(shown).toPicture((point.x + 0.5) * camera.density(), (point.y + 0.5) * camera.density());
            Point pixel = new Point((int) Math.floor(place.getX()), (int) Math.floor(place.getY()));
            return Optional.of(pixel)
                    .filter(new Rectangle(
                            shown.picture().width(), shown.picture().height())::contains);
        });
    }

    private void aim() {
        stage = session.media
                .get()
                .filter(Media::hasPicture)
                .map(media -> Stage.of(media.document()))
                .orElse(null);
        if (stage != null) {
            camera.aimAt(stage.size(), choices.shape(session.media.get().orElseThrow()));
        }
        repaint();
    }

    private void refresh() {
        Showing shown = session.showing.get().orElse(null);
        if (shown == null || stage == null) {
            return;
        }
        int highlight = shown.picture().isIndexed()
                ? choices.selectedEntry.get().orElse(Blitter.NO_HIGHLIGHT)
                : Blitter.NO_HIGHLIGHT;
        Rectangle changed = blitter.update(shown.picture(), choices.colouring(shown.media()), highlight);
        veil = choices.changesVisible.get()
                ? changes.veil(shown.picture(), shown.shot().before())
                : null;
        List<String> before = captions;
        captions = Captions.of(shown);
        if (!captions.equals(before)) {
            getAccessibleContext().setAccessibleDescription(String.join("\n", captions));
            repaint();
        } else if (veil != null || stage.registration() != null) {
            paintNow(new Rectangle(getSize()));
        } else if (!changed.isEmpty()) {
            paintNow(camera.toCanvas(frameView(shown).toScreen(changed)));
        }
    }

    /** A frame is due now: it must neither queue behind other painting, nor lie in Xlib's buffer until the next. */
    private void paintNow(Rectangle area) {
        if (isShowing() && getRootPane().isValid()) {
            paintImmediately(area.intersection(new Rectangle(getSize())));
            getToolkit().sync();
        } else {
            repaint();
        }
    }

    private Viewport frameView(Showing shown) {
        Point corner = requireNonNull(stage).cornerOf(shown.frame());
        return camera.view().shifted(corner.x, corner.y);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Showing shown = session.showing.get().orElse(null);
        if (shown == null || stage == null) {
            graphics.setColor(Theme.backdrop());
            graphics.fillRect(0, 0, getWidth(), getHeight());
            return;
        }
        Graphics2D screen = (Graphics2D) graphics.create();
        AffineTransform scaled = screen.getTransform();
        screen.setTransform(AffineTransform.getTranslateInstance(
                Math.rint(scaled.getTranslateX()), Math.rint(scaled.getTranslateY())));
        paintFrame(screen, shown);
        screen.dispose();
        Captions.paint(captions, this, graphics);
    }

    private void paintFrame(Graphics2D screen, Showing shown) {
        BufferedImage image = blitter.image();
        Dimension size = camera.screenSize();
        Viewport view = frameView(shown);
        Rectangle area = view.toScreen(new Rectangle(image.getWidth(), image.getHeight()));
        Rectangle canvas = new Rectangle(-1, -1, size.width + 2, size.height + 2);
        screen.setColor(choices.fullScreen.get() ? Color.BLACK : Theme.backdrop());
        for (Rectangle margin :
                area.intersects(canvas) ? SwingUtilities.computeDifference(canvas, area) : new Rectangle[] {canvas}) {
            screen.fill(margin);
        }
        if (image.getColorModel().hasAlpha()) {
            Backdrops.fill(screen, area.intersection(canvas), choices.backdrop.get());
        }
        view.draw(screen, image, size);
        paintOverlay(screen, shown, size);
        if (veil != null) {
            view.draw(screen, veil, size);
        }
    }

    /** An overlay is drawn in the frame's palette, with its origin on the frame's. */
    private void paintOverlay(Graphics2D screen, Showing shown, Dimension size) {
        Stage current = requireNonNull(stage);
        Registration.Overlay overlay = current.registration() == null
                ? null
                : current.registration().overlayOf(shown.frame(), choices.overlay.get());
        if (overlay != null) {
            Framebuffer picture = overlay.picture().copy();
            picture.loadPalette(choices.colouring(shown.media()).dac(shown.picture()));
            OptionalInt clear = IntStream.of(overlay.transparentIndex())
                    .filter(i -> i >= 0 && i < Palettes.SIZE)
                    .findAny();
            camera.view()
                    .shifted(current.origin().x - overlay.x(), current.origin().y - overlay.y())
                    .draw(screen, Images.coloured(picture, new Colouring(null, clear, null)), size);
        }
    }
}
