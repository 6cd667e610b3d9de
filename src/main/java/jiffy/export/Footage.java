package jiffy.export;

import java.io.IOException;
import java.util.stream.IntStream;
import jiffy.document.Document;
import jiffy.document.Geometry;
import jiffy.document.Limits;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.render.Colouring;

/** The frames of an export, as its options shape them. A writer may pass over them more than once; none is kept. */
final class Footage {
    private final Animation animation;
    private final ExportOptions options;
    private final Progress progress;
    private final Clip span;
    private final int width;
    private final int height;

    /** Receives each frame in turn, in one reused {@link Take}. */
    @FunctionalInterface
    interface Visitor {
        void visit(int position, Take take) throws IOException;
    }

    Footage(Animation animation, ExportOptions options, Progress progress) throws IOException {
        this.animation = animation;
        this.options = options;
        this.progress = progress;
        Geometry geometry = animation.document().geometry();
        span = span(animation.document(), options);
        PixelShape shape = options.trueShape() ? geometry.shape() : PixelShape.SQUARE;
        long scaledWidth = Math.round(geometry.width() * shape.horizontalStretch() * options.scale());
        long scaledHeight = Math.round(geometry.height() * shape.verticalStretch() * options.scale());
        if (!Limits.allowsPicture(scaledWidth, scaledHeight)) {
            throw new IOException("Scaled to " + scaledWidth + "x" + scaledHeight + ", a frame is past the limit of "
                    + Limits.PICTURE_IN_WORDS + ".");
        }
        width = (int) scaledWidth;
        height = (int) scaledHeight;
        Colouring colouring = options.colouring();
        if (!geometry.isIndexed()
                && (colouring.replacement() != null
                        || colouring.transparentIndex().isPresent())) {
            throw new IOException("The file has no palette, so no index can be transparent and no COL can be applied.");
        }
    }

    static Clip span(Document document, ExportOptions options) {
        return options.frames() == null ? new Clip("", 0, document.frameCount()) : options.frames();
    }

    Animation animation() {
        return animation;
    }

    Document document() {
        return animation.document();
    }

    Progress progress() {
        return progress;
    }

    /** The file's frames that are exported. */
    Clip span() {
        return span;
    }

    int count() {
        return span.frameCount();
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** The shape that the written pixels should be shown in. */
    PixelShape shape() {
        return options.trueShape() ? PixelShape.SQUARE : document().geometry().shape();
    }

    Delay delay(int position) {
        return options.fixedDelay() == null
                ? animation.timeline().delay(span.firstFrame() + position)
                : options.fixedDelay();
    }

    /** Whether the frames move, and some frame lasts no longer than so many microseconds. */
    boolean hasDelayUpTo(long micros) {
        return count() > 1
                && IntStream.range(0, count())
                        .anyMatch(position -> delay(position).micros() <= micros);
    }

    Take newTake() {
        return new Take(document().geometry(), width, height, options.colouring());
    }

    /** The first exported frame, in a take of its own. */
    Take first() throws IOException {
        Playhead playhead = animation.newStreamingPlayhead();
        Take take = newTake();
        show(playhead, 0, take, 0);
        return take;
    }

    int[] firstPalette() throws IOException {
        return first().colours();
    }

    /** Passes over the frames, while progress goes from one part to another. */
    void forEach(double fromPart, double toPart, Visitor visitor) throws IOException {
        Playhead playhead = animation.newStreamingPlayhead();
        Take take = newTake();
        for (int position = 0; position < count(); position++) {
            show(playhead, position, take, fromPart + (toPart - fromPart) * position / count());
            visitor.visit(position, take);
        }
    }

    private void show(Playhead playhead, int position, Take take, double part) throws IOException {
        progress.report(part);
        playhead.seek(span.firstFrame() + position, () -> {
            progress.report(part); // Lets a long seek be cancelled.
            return false;
        });
        take.show(playhead.picture());
    }
}
