package jiffy.ui.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import jiffy.document.Registration;
import jiffy.render.Blitter;
import jiffy.render.Changes;
import jiffy.render.Colouring;
import jiffy.render.Images;
import jiffy.ui.look.Backdrops;
import jiffy.ui.look.Theme;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Media;
import jiffy.ui.state.Showing;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** What the canvas draws: one frame, scaled by nearest neighbour, with its backdrop, overlay, veil and captions. */
final class Scene {
    private final JComponent canvas;
    private final Camera camera;
    private final Choices choices;
    private final Blitter blitter = new Blitter();
    private final Changes changes = new Changes();
    private @Nullable Stage stage;
    private @Nullable Showing frame;
    private @Nullable BufferedImage veil;
    private List<String> captions = List.of();

    Scene(JComponent canvas, Camera camera, Choices choices) {
        this.canvas = canvas;
        this.camera = camera;
        this.choices = choices;
    }

    /** Makes room for a file's frames, or for none. */
    void aimAt(Optional<Media> media) {
        stage = media.filter(Media::hasPicture)
                .map(open -> Stage.of(open.document()))
                .orElse(null);
        if (stage != null) {
            camera.aimAt(stage.size(), choices.shape(media.orElseThrow()));
        }
    }

    Optional<Showing> frame() {
        return Optional.ofNullable(frame);
    }

    List<String> captions() {
        return captions;
    }

    void clear() {
        frame = null;
    }

    /** Takes a frame, or the same one under new choices, and returns the part of the canvas that this changes. */
    Rectangle load(Showing loaded) {
        frame = loaded;
        int highlight = loaded.picture().isIndexed()
                ? choices.selectedEntry.get().orElse(Blitter.NO_HIGHLIGHT)
                : Blitter.NO_HIGHLIGHT;
        Rectangle changed = blitter.update(loaded.picture(), choices.colouring(loaded.media()), highlight);
        boolean wasVeiled = veil != null;
        veil = choices.changesVisible.get()
                ? changes.veil(loaded.picture(), loaded.shot().before())
                : null;
        List<String> before = captions;
        captions = Captions.of(loaded);
        if (wasVeiled
                || veil != null
                || !captions.equals(before)
                || requireNonNull(stage).registration() != null) {
            return new Rectangle(canvas.getSize());
        }
        return changed.isEmpty()
                ? new Rectangle()
                : camera.toCanvas(viewOf(loaded).toScreen(changed));
    }

    Viewport viewOf(Showing shown) {
        Point corner = requireNonNull(stage).cornerOf(shown.frame());
        return camera.view().shifted(corner.x, corner.y);
    }

    void paint(Graphics graphics) {
        if (frame == null) {
            graphics.setColor(Theme.backdrop());
            graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
            return;
        }
        Graphics2D screen = (Graphics2D) graphics.create();
        AffineTransform scaled = screen.getTransform();
        screen.setTransform(AffineTransform.getTranslateInstance(
                Math.rint(scaled.getTranslateX()), Math.rint(scaled.getTranslateY())));
        paintFrame(screen, frame);
        screen.dispose();
        Captions.paint(captions, canvas, graphics);
    }

    private void paintFrame(Graphics2D screen, Showing shown) {
        BufferedImage image = blitter.image();
        Dimension size = camera.screenSize();
        Viewport view = viewOf(shown);
        Rectangle area = view.toScreen(new Rectangle(image.getWidth(), image.getHeight()));
        Rectangle canvas = new Rectangle(-1, -1, size.width + 2, size.height + 2);
        screen.setColor(choices.fullScreen.get() ? Color.BLACK : Theme.backdrop());
        for (Rectangle margin :
                area.intersects(canvas) ? SwingUtilities.computeDifference(canvas, area) : new Rectangle[] {canvas}) {
            // Not fill(Shape), which scans the rectangle as a polygon.
            screen.fillRect(margin.x, margin.y, margin.width, margin.height);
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
