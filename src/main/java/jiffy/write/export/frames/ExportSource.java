package jiffy.write.export.frames;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.io.Progress;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.read.document.FrameRange;
import jiffy.read.document.Geometry;
import jiffy.read.document.Limits;

/** An open file's frames, as an export's options shape them. */
public final class ExportSource implements FrameSequence {
    private final Animation animation;
    private final ExportOptions options;
    private final Progress progress;
    private final FrameRange span;
    private final Geometry geometry;

    public ExportSource(Animation animation, ExportOptions options, Progress progress) throws IOException {
        this.animation = animation;
        this.options = options;
        this.progress = progress;
        span = options.span(animation.document());
        Geometry stored = animation.document().geometry();
        PixelShape stretch = options.trueShape() ? stored.shape() : PixelShape.SQUARE;
        long width = Math.round(stored.width() * stretch.horizontalStretch() * Math.max(1, options.scale()));
        long height = Math.round(stored.height() * stretch.verticalStretch() * Math.max(1, options.scale()));
        if (!Limits.allowsPicture(width, height)) {
            throw new IOException("Scaled to " + width + "x" + height + ", a frame is past the limit of "
                    + Limits.PICTURE_LIMIT_TEXT + ".");
        }
        geometry = new Geometry(
                (int) width,
                (int) height,
                stored.format(),
                options.trueShape() ? PixelShape.SQUARE : stored.shape(),
                stored.masked());
        if (options.timing().repeats() > 1
                && (long) options.timing().repeats() * span.frameCount() > Limits.MAX_FRAMES) {
            throw new IOException("Repeated so often, the frames pass the limit of 1,000,000.");
        }
        if (!stored.isIndexed() && options.overrides().replacement() != null) {
            throw new IOException("The file has no palette, so no other can be applied.");
        }
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public int count() {
        return options.timing().count(span);
    }

    @Override
    public Delay delay(int position) {
        return options.timing().delayOf(animation.timeline(), frameAt(position));
    }

    @Override
    public boolean loops() {
        return options.timing().loop();
    }

    private int frameAt(int position) {
        return options.timing().frameAt(span, position);
    }

    @Override
    public List<Clip> clips() {
        List<Clip> clips = new ArrayList<>();
        for (int start = 0, end = 0; start < count(); start = end) {
            Clip clip = animation.timeline().clipOf(frameAt(start));
            while (end < count() && clip.contains(frameAt(end))) {
                end++;
            }
            if (!clip.name().isEmpty()) {
                clips.add(new Clip(clip.name(), start, end - start));
            }
        }
        return clips;
    }

    public int[] firstPalette() throws IOException {
        return decode(animation.newStreamingPlayhead(), 0, newFrame(), 0).colours();
    }

    @Override
    public void forEach(double fromProgress, double toProgress, Visitor visitor) throws IOException {
        Playhead playhead = animation.newLazyCachingPlayhead();
        ExportFrame frame = newFrame();
        for (int position = 0; position < count(); position++) {
            visitor.visit(
                    position,
                    decode(playhead, position, frame, fromProgress + (toProgress - fromProgress) * position / count()));
        }
    }

    private ExportFrame newFrame() {
        return new ExportFrame(
                animation.document().geometry(), width(), height(), options.overrides(), options.background());
    }

    private ExportFrame decode(Playhead playhead, int position, ExportFrame frame, double done) throws IOException {
        progress.report(done);
        playhead.seek(frameAt(position), () -> {
            progress.report(done); // Lets a long seek be cancelled.
            return false;
        });
        frame.show(playhead.picture());
        return frame;
    }
}
