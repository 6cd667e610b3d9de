package jiffy.write.export.frames;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jiffy.edit.Edit;
import jiffy.edit.EditDecoder;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.io.Progress;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.read.document.Geometry;
import jiffy.read.document.Limits;
import jiffy.vga.Framebuffer;

/** An open file's frames, as an export's options shape them. */
public final class ExportSource implements FrameSequence {
    private final Animation animation;
    private final ExportOptions options;
    private final Progress progress;
    private final Edit edit;
    private final Geometry geometry;

    public ExportSource(Animation animation, ExportOptions options, Progress progress) throws IOException {
        this.animation = animation;
        this.options = options;
        this.progress = progress;
        edit = options.timing().arrange(animation, options.span(animation.document()));
        Geometry stored = animation.document().geometry();
        PixelShape stretch = options.trueShape() ? stored.shape() : PixelShape.SQUARE;
        double scale = (double) Math.max(1, options.scale()) / options.shrink();
        long width = Math.max(1, Math.round(stored.width() * stretch.horizontalStretch() * scale));
        long height = Math.max(1, Math.round(stored.height() * stretch.verticalStretch() * scale));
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
        return edit.length();
    }

    @Override
    public Delay delay(int position) {
        return edit.frames().get(position).delay();
    }

    @Override
    public boolean loops() {
        return options.timing().loop();
    }

    /** The file's frame that is written at a position. */
    public int frameAt(int position) {
        return edit.frames().get(position).frame();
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
        return new Reader(Animation::newStreamingPlayhead).read(0, 0).colours();
    }

    @Override
    public void forEach(double fromProgress, double toProgress, Visitor visitor) throws IOException {
        Reader reader = new Reader(Animation::newLazyCachingPlayhead);
        for (int position = 0; position < count(); position++) {
            visitor.visit(
                    position, reader.read(position, fromProgress + (toProgress - fromProgress) * position / count()));
        }
    }

    /** One pass's memory. */
    private final class Reader {
        private final EditDecoder decoder;
        private final Framebuffer picture = edit.geometry().newFramebuffer();
        private final ExportFrame frame =
                new ExportFrame(edit.geometry(), width(), height(), options.overrides(), options.background());

        Reader(Function<Animation, Playhead> newPlayhead) {
            decoder = new EditDecoder(edit, newPlayhead);
        }

        ExportFrame read(int position, double done) throws IOException {
            progress.report(done);
            decoder.decode(edit.frames().get(position), picture, any -> progress.report(done));
            frame.show(picture);
            return frame;
        }
    }
}
