package jiffy.game;

import static java.util.Objects.requireNonNull;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.model.Clip;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.Extras;
import jiffy.read.document.FrameDecoder;
import jiffy.read.document.FrameSource;
import jiffy.read.document.Geometry;
import jiffy.read.document.Limits;
import jiffy.read.document.Timeline;
import jiffy.read.form.GameColours;
import jiffy.read.form.Sprite;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import jiffy.vga.Plane;
import org.jspecify.annotations.Nullable;

/**
 * Draws a sprite's frames as a {@link SpriteView} lays them out. The result is a document like any other, so it plays
 * and exports.
 */
public final class SpriteComposer implements FrameSource {
    /** Eight directions are laid out around an empty middle, each on the side that it faces. */
    private static final List<String> COMPASS_GRID = List.of("NW", "N", "NE", "W", "", "E", "SW", "S", "SE");

    private final Animation sprite;
    private final @Nullable Animation shadow;
    private final List<Clip> clips;
    private final boolean allDirections;
    private final boolean compass;
    private final int columns;

    /** The part of the canvas that each direction shows. */
    private final Rectangle cell;

    SpriteComposer(Animation sprite, @Nullable Animation shadow, SpriteView view) {
        this.sprite = sprite;
        this.shadow = shadow;
        clips = sprite.timeline().clips();
        allDirections = view.allDirections();
        compass = clips.size() == 8 && clips.stream().allMatch(clip -> COMPASS_GRID.contains(clip.name()));
        columns = allDirections ? (int) Math.ceil(Math.sqrt(clips.size())) : 1;
        cell = shadow == null ? boundsOf(sprite) : boundsOf(sprite).union(boundsOf(shadow));
        if (view.fullCanvas()) {
            Sprite placement = requireNonNull(sprite.document().extras().sprite());
            cell.add(new Rectangle(placement.canvasWidth(), placement.canvasHeight()));
        }
    }

    /** What drew a document's frames; empty if they are as their file stores them. */
    public static Optional<SpriteComposer> of(Document document) {
        return document.frames() instanceof SpriteComposer composer ? Optional.of(composer) : Optional.empty();
    }

    /** The sprite as its file stores it. */
    public Animation stored() {
        return sprite;
    }

    public boolean showsAllDirections() {
        return allDirections;
    }

    public boolean drawsShadow() {
        return shadow != null;
    }

    /** Where the corner of each direction's picture lies on the canvas. */
    public Point corner() {
        return cell.getLocation();
    }

    private static Rectangle boundsOf(Animation animation) {
        Sprite placement = requireNonNull(animation.document().extras().sprite());
        Geometry size = animation.document().geometry();
        return new Rectangle(placement.x(), placement.y(), size.width(), size.height());
    }

    Document toDocument() throws RefusedFileException {
        Document stored = sprite.document();
        int rows = allDirections ? (clips.size() + columns - 1) / columns : 1;
        Limits.checkPicture(columns * cell.width, rows * cell.height);
        Geometry geometry = new Geometry(
                columns * cell.width,
                rows * cell.height,
                PixelFormat.INDEXED,
                stored.geometry().shape(),
                shadow != null);
        Timeline timeline = allDirections
                ? Timeline.even(clips.get(0).frameCount(), stored.timeline().delay(0))
                : stored.timeline();
        Extras extras = stored.extras()
                .withSound(stored.extras().sound().stream()
                        .filter(stream -> stream.startFrame() < timeline.frameCount())
                        .toList());
        return new Document(
                stored.kind(), stored.dialect(), geometry, timeline, this, stored.facts(), extras, stored.problems());
    }

    @Override
    public int codedBytes(int frame) {
        return sprite.document().frames().codedBytes(frame);
    }

    @Override
    public FrameDecoder newDecoder() {
        // A playhead for each direction, so that each moves on by one frame.
        Map<Integer, Playhead> sprites = new HashMap<>();
        Map<Integer, Playhead> shadows = new HashMap<>();
        return (frame, target) -> {
            target.pixels().fill(Sprite.BACKGROUND);
            Optional.ofNullable(target.mask()).ifPresent(mask -> mask.fill(0));
            int own = allDirections ? 0 : sprite.timeline().clipIndexOf(frame);
            int step = frame - clips.get(own).firstFrame();
            for (int clip = own; clip < (allDirections ? clips.size() : own + 1); clip++) {
                int place = !allDirections
                        ? 0
                        : compass ? COMPASS_GRID.indexOf(clips.get(clip).name()) : clip;
                Point corner = new Point(place % columns * cell.width - cell.x, place / columns * cell.height - cell.y);
                Framebuffer picture = frameOf(sprite, sprites, clip, step);
                target.loadPalette(picture.palette());
                if (shadow != null) {
                    drawShadow(frameOf(shadow, shadows, clip, step), boundsOf(shadow), corner, target);
                }
                draw(picture, boundsOf(sprite), corner, target, index -> index, index -> 0);
            }
        };
    }

    private Framebuffer frameOf(Animation animation, Map<Integer, Playhead> playheads, int clip, int step)
            throws IOException {
        Playhead playhead =
                playheads.computeIfAbsent(allDirections ? clip : 0, any -> animation.newStreamingPlayhead());
        Clip frames = animation.timeline().segments().get(clip).clip();
        playhead.seek(frames.firstFrame() + step % frames.frameCount());
        return playhead.picture();
    }

    /**
     * Draws the shadow. The palette has no spare index, so it takes the sprite's darkest colour, and the mask makes
     * that translucent.
     */
    private void drawShadow(Framebuffer picture, Rectangle bounds, Point corner, Framebuffer target) {
        int[] shades = new int[Palettes.SIZE];
        GameColours colours = requireNonNull(sprite.document().extras().gameColours());
        requireNonNull(colours.shadowFile()).colours().applyTo(shades);
        int[] palette = target.palette();
        int darkest = IntStream.range(0, Sprite.BACKGROUND)
                .boxed()
                .min(Comparator.comparingInt(i -> Palettes.distance(palette[i], 0)))
                .orElseThrow();
        draw(picture, bounds, corner, target, index -> darkest, index -> 255 - (shades[index] >>> 24));
    }

    private static void draw(
            Framebuffer picture,
            Rectangle bounds,
            Point corner,
            Framebuffer target,
            IntUnaryOperator indexFor,
            IntUnaryOperator maskFor) {
        Plane mask = target.mask();
        for (int y = 0; y < bounds.height; y++) {
            int row = (corner.y + bounds.y + y) * target.width() + corner.x + bounds.x;
            for (int x = 0; x < bounds.width; x++) {
                int index = picture.indexAt(x, y);
                if (index != Sprite.BACKGROUND) {
                    target.pixels().bytes()[row + x] = (byte) indexFor.applyAsInt(index);
                }
                if (index != Sprite.BACKGROUND && mask != null) {
                    mask.bytes()[row + x] = (byte) maskFor.applyAsInt(index);
                }
            }
        }
    }
}
