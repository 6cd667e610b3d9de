package jiffy.engine;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import jiffy.files.location.Location;
import jiffy.io.IoWork;
import jiffy.io.source.ByteSource;
import jiffy.io.source.FileSource;
import jiffy.io.source.JoinedSources;
import jiffy.io.source.OpenedFiles;
import jiffy.io.text.FileNames;
import jiffy.model.Clip;
import jiffy.read.document.Document;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Timeline;
import jiffy.read.format.Formats;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** An open, indexed file. It is thread-safe; each thread that wants pictures takes its own {@link Playhead}. */
public final class Animation implements Closeable {
    private static final long MAX_SNAPSHOT_BYTES = 256L << 20;

    private final ByteSource source;
    private final Document document;
    /** How many holders have yet to close the source. */
    private final AtomicInteger holders;

    private final AtomicBoolean closed = new AtomicBoolean();
    private final @Nullable Origin origin;

    /** Where an animation was opened, and every file that this read. */
    public record Origin(Location location, OpenedFiles files) {}

    private @Nullable Snapshots snapshots;

    private Animation(ByteSource source, Document document, AtomicInteger holders, @Nullable Origin origin) {
        this.origin = origin;
        this.holders = holders;
        this.source = source;
        this.document = document;
    }

    public static Animation open(Path path) throws IOException {
        return open(new FileSource(path), FileNames.name(path), IndexScope.WHOLE_FILE);
    }

    public static Animation open(Location location, IndexScope scope) throws IOException {
        return open(location.open(), location.name(), scope);
    }

    /** Takes over a source: it is closed with the animation, or at once on failure. */
    public static Animation open(ByteSource source, String name, IndexScope scope) throws IOException {
        try {
            return new Animation(source, Formats.read(source, name, scope), new AtomicInteger(1), null);
        } catch (IOException | RuntimeException | Error failure) {
            source.close();
            throw failure;
        }
    }

    /** Shares the open file, even if it has been renamed or deleted. It stays open until both holders close it. */
    public Animation share() throws IOException {
        return shareAs(document);
    }

    /** As {@link #share}, with the whole file indexed. Closing this animation meanwhile stops the reading. */
    public Animation indexWhole(String name) throws IOException {
        return shareAs(Formats.read(source, name, IndexScope.WHOLE_FILE));
    }

    /** As {@link #share}, but with another document, which must read the same source. */
    public Animation shareAs(Document shared) throws IOException {
        if (holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
            throw new IOException("The file has been closed.");
        }
        return new Animation(source, shared, holders, origin);
    }

    /** Takes over a source whose document was made elsewhere. */
    public static Animation of(ByteSource source, Document document) {
        return new Animation(source, document, new AtomicInteger(1), null);
    }

    /** Opens an animation by some means, and has it remember its {@link Origin}. */
    public static Animation remembering(Location location, IoWork<Animation> opening) throws IOException {
        OpenedFiles files = new OpenedFiles();
        Animation opened = files.record(opening);
        return new Animation(opened.source, opened.document, opened.holders, new Origin(location, files));
    }

    /** A document that is made of some animations' frames. It keeps their files open, and counts them all as its own. */
    public static Animation derivedFrom(List<Animation> sources, Document document) throws IOException {
        List<Animation> shares = new ArrayList<>();
        ByteSource joined =
                new JoinedSources(sources.stream().map(Animation::source).toList(), shares);
        OpenedFiles files = new OpenedFiles();
        try {
            for (Animation source : sources) {
                shares.add(source.share());
                source.origin().ifPresent(own -> files.addAll(own.files()));
            }
        } catch (IOException closed) {
            joined.close();
            throw closed;
        }
        return new Animation(
                joined,
                document,
                new AtomicInteger(1),
                sources.get(0)
                        .origin()
                        .map(first -> new Origin(first.location(), files))
                        .orElse(null));
    }

    /** Empty unless it was opened by {@link #remembering}. */
    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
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
        return new Playhead(document, snapshots(), Playhead.Caching.ALWAYS);
    }

    /** A cursor that keeps no snapshots until it is first sent backwards. */
    public Playhead newLazyCachingPlayhead() {
        return new Playhead(document, snapshots(), Playhead.Caching.ONCE_REWOUND);
    }

    /** A cursor for one pass from front to back, which has no use for snapshots and so takes no memory for them. */
    public Playhead newStreamingPlayhead() {
        return new Playhead(document, snapshots(), Playhead.Caching.NEVER);
    }

    /** Decodes the first frame into a framebuffer of its own. The file must have one. */
    public Framebuffer firstFrame() throws IOException {
        Playhead playhead = newStreamingPlayhead();
        playhead.seek(0);
        return playhead.picture();
    }

    /** Decodes every frame, so that the problem log is complete. */
    public void verify() throws IOException {
        verify(picture -> {});
    }

    /** As {@link #verify()}, and shows each frame to a watcher, in order. */
    public void verify(Consumer<Framebuffer> watcher) throws IOException {
        Playhead playhead = newStreamingPlayhead();
        for (Clip clip : timeline().clips()) {
            playhead.seek(clip.firstFrame());
            for (int frame = 0; frame < clip.frameCount(); frame++) {
                watcher.accept(playhead.picture());
                playhead.advance();
            }
        }
        source.requireUnchanged();
    }

    private synchronized Snapshots snapshots() {
        if (snapshots == null) {
            snapshots = new Snapshots(
                    document, Math.min(MAX_SNAPSHOT_BYTES, Runtime.getRuntime().maxMemory() / 3));
        }
        return snapshots;
    }

    @Override
    public void close() throws IOException {
        if (closed.compareAndSet(false, true)) {
            synchronized (this) {
                Optional.ofNullable(snapshots).ifPresent(Snapshots::release);
            }
            if (holders.decrementAndGet() == 0) {
                source.close();
            }
        }
    }
}
