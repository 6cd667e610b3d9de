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

    /** Reads and decodes; a large file is indexed only if {@code whole} insists. */
    static Opened load(Origin origin, boolean whole) throws IOException {
        if (origin.path() != null && Files.isDirectory(origin.path())) {
            return new Opened(null, null);
        }
        ByteSource source = origin.source();
        boolean indexed = whole || source.length() <= INDEXED_AT_ONCE_BYTES;
        Animation animation = Animation.open(source, origin.name(), indexed ? Extent.WHOLE_FILE : Extent.FIRST_FRAME);
        try {
            Media media = new Media(origin, animation, indexed);
            return new Opened(media, media.hasPicture() ? animation.firstFrame() : null);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            animation.close();
            throw failure;
        }
    }

    void discard() {
        if (media != null) {
            Background.close(media.animation());
        }
    }
}
