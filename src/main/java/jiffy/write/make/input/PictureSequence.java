package jiffy.write.make.input;

import java.awt.Dimension;
import java.awt.Point;
import java.io.IOException;
import java.util.List;
import jiffy.io.Progress;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.read.picture.SourcePicture;
import org.jspecify.annotations.Nullable;

/**
 * The pictures that are to become frames, and what their files say about them.
 *
 * @param name what to call them in a sentence, safe to show
 * @param delays one for each picture, or none
 * @param original the file that they were exported from, if they say
 * @param place where they lie on a sprite's canvas, if that is not where the original's frames do
 */
public record PictureSequence(
        String name,
        int width,
        int height,
        int count,
        List<Delay> delays,
        List<Clip> clips,
        @Nullable Original original,
        Exported exported,
        @Nullable Point place,
        Pictures pictures) {

    /** Pictures that say nothing of where they came from. */
    public static PictureSequence of(
            String name, int width, int height, int count, List<Delay> delays, Pictures pictures) {
        return new PictureSequence(
                name, width, height, count, delays, List.of(), null, Exported.PLAINLY, null, pictures);
    }
    /** The same frames as other pictures of another size. */
    PictureSequence resized(Dimension size, Pictures others) {
        return new PictureSequence(
                name, size.width, size.height, count, delays, clips, original, exported, null, others);
    }

    /** Reads the pictures in order, as often as it is asked. None is kept. */
    @FunctionalInterface
    public interface Pictures {
        void forEach(Visitor visitor) throws IOException;
    }

    /** Takes each picture in turn. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int position, SourcePicture picture) throws IOException;
    }

    /** Passes over the pictures while progress goes from one fraction of the whole work to another. */
    public void forEach(Progress progress, double from, double to, Visitor visitor) throws IOException {
        pictures.forEach((position, picture) -> {
            progress.report(from + (to - from) * position / count);
            visitor.visit(position, picture);
        });
    }
}
