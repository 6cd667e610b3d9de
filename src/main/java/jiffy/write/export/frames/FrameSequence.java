package jiffy.write.export.frames;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.read.document.Geometry;

/** A run of frames to be written. A writer may pass over them more than once, and none is kept. */
public interface FrameSequence {
    /** Receives each frame in turn. The frame's arrays are reused for the next. */
    @FunctionalInterface
    interface Visitor {
        void visit(int position, ExportFrame frame) throws IOException;
    }

    /** The size and shape as written, and the format that the pixels have before that. */
    Geometry geometry();

    int count();

    Delay delay(int position);

    /** The named clips, counted from the first of these frames. */
    List<Clip> clips();

    /** Passes over the frames, while progress goes from one fraction of the whole work to another. */
    void forEach(double fromProgress, double toProgress, Visitor visitor) throws IOException;

    /** Whether the result should repeat. */
    boolean loops();

    default List<Delay> delays() {
        return IntStream.range(0, count()).mapToObj(this::delay).toList();
    }

    default int width() {
        return geometry().width();
    }

    default int height() {
        return geometry().height();
    }

    /** Whether there are several frames, of which one lasts no longer than so many microseconds. */
    default boolean hasDelayUpTo(long micros) {
        return count() > 1
                && IntStream.range(0, count())
                        .anyMatch(position -> delay(position).micros() <= micros);
    }

    /** Whether some frame lasts 10 ms or less, which browsers show for 100. */
    default boolean isSlowedByBrowsers() {
        return hasDelayUpTo(10_000);
    }
}
