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
import jiffy.play.playback.DecodedFrame;
import jiffy.play.render.Blitter;
import jiffy.play.render.DiffOverlay;
import jiffy.play.render.EntryRange;
import jiffy.play.render.Images;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.FrameOrigins;
import jiffy.ui.look.Backdrops;
import jiffy.ui.look.Theme;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** What the canvas draws: one frame, scaled by nearest neighbour, with its backdrop, overlays and captions. */
final class FramePainter {
    private final JComponent canvas;
    private final Camera camera;
    private final Session session;
    private final Blitter blitter = new Blitter();
    private final DiffOverlay diff = new DiffOverlay();
    private @Nullable FrameBounds bounds;
    private @Nullable DecodedFrame frame;
    private @Nullable BufferedImage diffOverlay;
    private List<String> captions = List.of();

    FramePainter(JComponent canvas, Camera camera, Session session) {
        this.canvas = canvas;
        this.camera = camera;
        this.session = session;
    }

    /** Sizes the view for a file's frames, or for no file. */
    void setContent(Optional<OpenFile> file) {
        bounds = file.filter(OpenFile::hasPicture)
                .map(open -> FrameBounds.of(open.document()))
                .orElse(null);
        if (bounds != null) {
            camera.setContent(bounds.size(), session.shape(file.orElseThrow()));
        }
    }

    Optional<DecodedFrame> frame() {
        return Optional.ofNullable(frame);
    }

    /** Whether this very object is loaded. Its {@code equals} would do, but is slow on its first call. */
    @SuppressWarnings("ReferenceEquality")
    boolean holds(DecodedFrame other) {
        return frame == other;
    }

    List<String> captions() {
        return captions;
    }

    void clear() {
        frame = null;
    }

    /**
     * Loads a frame, or reloads it after the view's options have changed, and returns the part of the canvas that this
     * changes.
     */
    Rectangle load(DecodedFrame loaded) {
        frame = loaded;
        EntryRange highlight =
                loaded.picture().isIndexed() ? session.view.selection.get().orElse(null) : null;
        Rectangle changed = blitter.update(loaded.picture(), session.view.overrides(loaded.document()), highlight);
        boolean hadDiffOverlay = diffOverlay != null;
        diffOverlay = differencesOf(loaded);
        List<String> before = captions;
        captions = Captions.of(loaded);
        if (hadDiffOverlay
                || diffOverlay != null
                || !captions.equals(before)
                || requireNonNull(bounds).origins() != null) {
            return new Rectangle(canvas.getSize());
        }
        return changed.isEmpty()
                ? new Rectangle()
                : camera.toCanvas(viewOf(loaded).toScreen(changed));
    }

    private @Nullable BufferedImage differencesOf(DecodedFrame loaded) {
        Framebuffer other = loaded.previous();
        if (session.has(OpenFile::isCompared)) {
            return other == null ? null : diff.renderWithColours(loaded.picture(), other);
        }
        return session.view.diffVisible.get() ? diff.render(loaded.picture(), other) : null;
    }

    Viewport viewOf(DecodedFrame shown) {
        Point corner = requireNonNull(bounds).cornerOf(shown.frame());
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

    private void paintFrame(Graphics2D screen, DecodedFrame shown) {
        BufferedImage image = blitter.image();
        Dimension size = camera.screenSize();
        Viewport view = viewOf(shown);
        Rectangle area = view.toScreen(new Rectangle(image.getWidth(), image.getHeight()));
        Rectangle canvas = new Rectangle(-1, -1, size.width + 2, size.height + 2);
        screen.setColor(session.window.fullScreen.get() ? Color.BLACK : Theme.backdrop());
        for (Rectangle margin :
                area.intersects(canvas) ? SwingUtilities.computeDifference(canvas, area) : new Rectangle[] {canvas}) {
            // Not fill(Shape), which scans the rectangle as a polygon.
            screen.fillRect(margin.x, margin.y, margin.width, margin.height);
        }
        if (image.getColorModel().hasAlpha()) {
            Backdrops.fill(screen, area.intersection(canvas), session.view.backdrop.get());
        }
        view.draw(screen, image, size);
        paintOverlay(screen, shown, size);
        if (diffOverlay != null) {
            view.draw(screen, diffOverlay, size);
        }
    }

    /** An overlay is drawn in the frame's palette, with its origin on the frame's. */
    private void paintOverlay(Graphics2D screen, DecodedFrame shown, Dimension size) {
        FrameBounds current = requireNonNull(bounds);
        FrameOrigins.Overlay overlay = current.origins() == null
                ? null
                : current.origins().overlayOf(shown.frame(), session.view.overlay.get());
        if (overlay != null) {
            Framebuffer picture = overlay.picture().copy();
            picture.loadPalette(session.view.overrides(shown.document()).dac(shown.picture()));
            OptionalInt clear = IntStream.of(overlay.transparentIndex())
                    .filter(i -> i >= 0 && i < Palettes.SIZE)
                    .findAny();
            camera.view()
                    .shifted(current.origin().x - overlay.x(), current.origin().y - overlay.y())
                    .draw(screen, Images.coloured(picture, new PaletteOverrides(null, null, clear, null)), size);
        }
    }
}
