package jiffy.ui.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.render.Blitter;
import jiffy.play.render.DiffOverlay;
import jiffy.play.render.EntryRange;
import jiffy.play.render.Images;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.FrameOrigins;
import jiffy.ui.look.Backdrops;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** Draws one frame, scaled by nearest neighbour, with its backdrop and overlays. */
final class FramePainter {
    private final Blitter blitter = new Blitter();
    private final DiffOverlay diff = new DiffOverlay();
    private @Nullable DecodedFrame frame;
    private @Nullable BufferedImage diffOverlay;

    Optional<DecodedFrame> frame() {
        return Optional.ofNullable(frame);
    }

    /** Whether a frame comes after the one that is loaded. */
    boolean isBehind(DecodedFrame other) {
        return frame == null || frame.serial() < other.serial();
    }

    void clear() {
        frame = null;
    }

    /**
     * Loads a frame, or reloads it after the view's options have changed, and returns the part of the canvas that this
     * changes.
     */
    Rectangle load(DecodedFrame loaded, Scene scene) {
        frame = loaded;
        EntryRange highlight = loaded.picture().isIndexed() ? scene.selection() : null;
        Rectangle changed = blitter.update(loaded.picture(), scene.overrides(), highlight);
        boolean hadDiffOverlay = diffOverlay != null;
        diffOverlay = differencesOf(loaded, scene.differences());
        if (hadDiffOverlay || diffOverlay != null || scene.bounds().origins() != null) {
            return new Rectangle(scene.size());
        }
        return changed.isEmpty()
                ? new Rectangle()
                : scene.toCanvas(scene.viewOf(loaded.frame()).toScreen(changed));
    }

    private @Nullable BufferedImage differencesOf(DecodedFrame loaded, Scene.Differences wanted) {
        Framebuffer other = loaded.previous();
        return switch (wanted) {
            case NONE -> null;
            case FRAME_BEFORE -> diff.render(loaded.picture(), other);
            case OTHER_VERSION -> other == null ? null : diff.renderWithColours(loaded.picture(), other);
        };
    }

    /** A frame must have been loaded. */
    void paint(Graphics graphics, Scene scene) {
        Graphics2D screen = (Graphics2D) graphics.create();
        useDevicePixels(screen);
        paintFrame(screen, requireNonNull(frame), scene);
        screen.dispose();
    }

    /** Takes the screen's scale out of some graphics, and moves their origin to the nearest device pixel. */
    static void useDevicePixels(Graphics2D graphics) {
        AffineTransform scaled = graphics.getTransform();
        graphics.setTransform(AffineTransform.getTranslateInstance(
                Math.rint(scaled.getTranslateX()), Math.rint(scaled.getTranslateY())));
    }

    private void paintFrame(Graphics2D screen, DecodedFrame shown, Scene scene) {
        BufferedImage image = blitter.image();
        Dimension size = scene.screenSize();
        Viewport view = scene.viewOf(shown.frame());
        Rectangle area = view.toScreen(new Rectangle(image.getWidth(), image.getHeight()));
        Rectangle canvas = new Rectangle(-1, -1, size.width + 2, size.height + 2);
        screen.setColor(scene.surround());
        for (Rectangle margin :
                area.intersects(canvas) ? SwingUtilities.computeDifference(canvas, area) : new Rectangle[] {canvas}) {
            // Not fill(Shape), which scans the rectangle as a polygon.
            screen.fillRect(margin.x, margin.y, margin.width, margin.height);
        }
        if (image.getColorModel().hasAlpha()) {
            Backdrops.fill(screen, area.intersection(canvas), Optional.ofNullable(scene.backdrop()));
        }
        view.draw(screen, image, size);
        paintOverlay(screen, shown, scene);
        if (diffOverlay != null) {
            view.draw(screen, diffOverlay, size);
        }
    }

    /** An overlay is drawn in the frame's palette, with its origin on the frame's. */
    private static void paintOverlay(Graphics2D screen, DecodedFrame shown, Scene scene) {
        FrameBounds bounds = scene.bounds();
        FrameOrigins.Overlay overlay =
                bounds.origins() == null ? null : bounds.origins().overlayOf(shown.frame(), scene.overlay());
        if (overlay != null) {
            Framebuffer picture = overlay.picture().copy();
            picture.loadPalette(scene.overrides().dac(shown.picture()));
            OptionalInt clear = IntStream.of(overlay.transparentIndex())
                    .filter(i -> i >= 0 && i < Palettes.SIZE)
                    .findAny();
            scene.view()
                    .shifted(bounds.origin().x - overlay.x(), bounds.origin().y - overlay.y())
                    .draw(
                            screen,
                            Images.coloured(picture, new PaletteOverrides(null, null, clear, null)),
                            scene.screenSize());
        }
    }
}
