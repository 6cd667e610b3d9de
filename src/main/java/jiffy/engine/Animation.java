package jiffy.engine;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import jiffy.document.Document;
import jiffy.document.Extent;
import jiffy.document.Timeline;
import jiffy.format.Formats;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.FileSource;
import jiffy.model.Clip;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** An open, indexed file. It is thread-safe; each thread that wants pictures takes its own {@link Playhead}. */
public final class Animation implements Closeable {
    private static final long MOST_SNAPSHOT_BYTES = 256L << 20;

    private final ByteSource source;
    private final Document document;
    private @Nullable Snapshots snapshots;

    private Animation(ByteSource source, Document document) {
        this.source = source;
        this.document = document;
    }

    public static Animation open(Path path) throws IOException {
        return open(path, Extent.WHOLE_FILE);
    }

    public static Animation open(Path path, Extent extent) throws IOException {
        return open(new FileSource(path), FileNames.name(path), extent);
    }

    /** Takes over a source: it is closed with the animation, or at once on failure. */
    public static Animation open(ByteSource source, String name, Extent extent) throws IOException {
        try {
            return new Animation(source, Formats.read(source, name, extent));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            source.close();
            throw failure;
        }
    }

    public Document document() {
        return document;
    }

    public Timeline timeline() {
        return document.timeline();
    }

    public ByteSource source() {
        return source;
    }

    /** A cursor that keeps snapshots as it passes them, and shares them with the others. */
    public Playhead newPlayhead() {
        return new Playhead(document, snapshots(), true);
    }

    /** A cursor for one pass from front to back, which has no use for snapshots and so takes no memory for them. */
    public Playhead newStreamingPlayhead() {
        return new Playhead(document, snapshots(), false);
    }

    /** Decodes the first frame into a framebuffer of its own. The file must have one. */
    public Framebuffer firstFrame() throws IOException {
        Playhead playhead = newStreamingPlayhead();
        playhead.seek(0);
        return playhead.picture();
    }

    /** Decodes every frame, so that the problem log is complete. */
    public void verify() throws IOException {
        Playhead playhead = newStreamingPlayhead();
        for (Clip clip : timeline().clips()) {
            playhead.seek(clip.firstFrame());
            for (int frame = 0; frame < clip.frameCount(); frame++) {
                playhead.advance();
            }
        }
        source.requireUnchanged();
    }

    private synchronized Snapshots snapshots() {
        if (snapshots == null) {
            snapshots = new Snapshots(
                    document, Math.min(MOST_SNAPSHOT_BYTES, Runtime.getRuntime().maxMemory() / 3));
        }
        return snapshots;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
