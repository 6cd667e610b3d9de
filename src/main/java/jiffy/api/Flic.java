package jiffy.api;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import jiffy.engine.Animation;
import jiffy.io.source.ByteSource;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.model.Problem;
import jiffy.model.RefusedFileException;
import jiffy.read.document.IndexScope;
import org.jspecify.annotations.Nullable;

/**
 * An open FLIC animation, or one of Animator's other files, recognised by its content.
 *
 * <pre>{@code
 * try (Flic flic = Flic.open(Path.of("intro.fli"))) {
 *     int[] pixels = flic.frame(0).argb();
 * }
 * }</pre>
 *
 * <p>Frames count from 0 through all clips; ring frames are not counted. Damage is never thrown: what can be shown is
 * shown, and {@link #problems} says what was lost. Instances are thread-safe, but interrupting a thread while it reads
 * closes the file, as with any {@link java.nio.channels.FileChannel}.
 */
public final class Flic implements Closeable {
    private final Animation animation;
    private @Nullable FrameCursor sharedCursor;

    private Flic(Animation animation) {
        this.animation = animation;
    }

    /**
     * Opens and indexes a file, which stays open until {@link #close} and is never held whole in memory.
     *
     * @throws RefusedFileException if it holds nothing that can be shown
     */
    public static Flic open(Path file) throws IOException {
        return new Flic(Animation.open(file));
    }

    /**
     * Opens a file's bytes, which are not copied and must not change. The original Animator's MSK and COL have no
     * header, and open only from a path.
     *
     * @throws RefusedFileException if they hold nothing that can be shown
     */
    public static Flic open(byte[] bytes) throws IOException {
        return new Flic(Animation.open(ByteSource.of(bytes), "", IndexScope.WHOLE_FILE));
    }

    /** Returns who writes such files, in words for people, such as {@code Animator FLI}. */
    public String dialect() {
        return animation.document().dialect();
    }

    /** Returns every frame's width in pixels. */
    public int width() {
        return animation.document().geometry().width();
    }

    /** Returns every frame's height in pixels. */
    public int height() {
        return animation.document().geometry().height();
    }

    /** Returns the bits of a pixel: 1, 8, 15, 16 or 24. */
    public int depth() {
        return animation.document().geometry().format().depth();
    }

    /** Returns the shape in which pixels were meant to be seen. Pictures are never stretched to it. */
    public PixelShape pixelShape() {
        return animation.document().geometry().shape();
    }

    /** Returns the number of frames: 1 for a still, and 0 only for an OPT file. */
    public int frameCount() {
        return animation.timeline().frameCount();
    }

    /** Returns the clips, in file order. */
    public List<Clip> clips() {
        return animation.timeline().clips();
    }

    /** Returns how long a frame is shown, without decoding it. */
    public Delay delay(int frame) {
        return animation.timeline().delay(Objects.checkIndex(frame, frameCount()));
    }

    /**
     * Decodes a frame. Any order is allowed; ascending is fastest.
     *
     * @throws IndexOutOfBoundsException if there is no such frame
     */
    public synchronized Picture frame(int frame) throws IOException {
        if (sharedCursor == null) {
            sharedCursor = cursor();
        }
        sharedCursor.seek(frame);
        return sharedCursor.picture();
    }

    /** Returns a new cursor on the first frame, for a program that plays the file. */
    public FrameCursor cursor() throws IOException {
        return new FrameCursor(animation.newLazyCachingPlayhead());
    }

    /** Returns the warnings and notes met so far. Damage inside a frame is found when that frame is decoded. */
    public List<Problem> problems() {
        return animation.document().problems().all();
    }

    /** Decodes every frame, and returns all the warnings and notes. */
    public List<Problem> verify() throws IOException {
        animation.verify();
        return problems();
    }

    /** Closes the file, and frees the pictures that were kept for seeking. */
    @Override
    public synchronized void close() throws IOException {
        sharedCursor = null;
        animation.close();
    }
}
