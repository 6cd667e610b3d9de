package jiffy.ui.state;

import java.io.IOException;
import java.nio.file.Files;
import jiffy.document.Extent;
import jiffy.engine.Animation;
import jiffy.io.ByteSource;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * What a request to open led to.
 *
 * @param media null for a folder
 * @param firstFrame null where there is no picture
 */
record Opened(@Nullable Media media, @Nullable Framebuffer firstFrame) {
    /** A larger file shows its first frame before it is indexed. */
    private static final long INDEXED_AT_ONCE_BYTES = 4 << 20;

    /** Reads and decodes; of a large file, only the first frame. */
    static Opened load(Origin origin) throws IOException {
        if (origin.path() != null && Files.isDirectory(origin.path())) {
            return new Opened(null, null);
        }
        ByteSource source = origin.source();
        boolean indexed = source.length() <= INDEXED_AT_ONCE_BYTES;
        return of(new Media(
                origin,
                Animation.open(source, origin.name(), indexed ? Extent.WHOLE_FILE : Extent.FIRST_FRAME),
                indexed));
    }

    /** Indexes the rest through the same handle, so that closing the file ends the work. */
    static Opened indexed(Media partial) throws IOException {
        return of(new Media(
                partial.origin(),
                partial.animation().indexWhole(partial.origin().name()),
                true));
    }

    private static Opened of(Media media) throws IOException {
        try {
            return new Opened(media, media.hasPicture() ? media.animation().firstFrame() : null);
        } catch (IOException | RuntimeException | Error failure) {
            media.animation().close();
            throw failure;
        }
    }

    void discard() {
        if (media != null) {
            Background.close(media.animation());
        }
    }
}
