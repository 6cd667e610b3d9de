package jiffy.read.picture;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import jiffy.io.source.ByteSource;
import jiffy.model.RefusedFileException;

/** A picture file whose header has been read. Its source stays the caller's to close. */
public interface PictureFile {
    /** Takes pictures, or parts of one, in order. */
    @FunctionalInterface
    interface Visitor {
        void visit(SourcePicture picture) throws IOException;
    }

    /** Finds the reader for a file by its content. If none knows it, it is refused with the given sentence. */
    static PictureFile open(ByteSource source, String refusal) throws IOException {
        byte[] head = Arrays.copyOf(source.read(0, PcxPicture.HEADER_BYTES), PcxPicture.HEADER_BYTES);
        if (GifPicture.matches(head)) {
            return new GifPicture(source);
        }
        return PcxPicture.matches(head) ? new PcxPicture(source, head) : ImageIoPicture.open(source, refusal);
    }

    static RefusedFileException corrupt(String format) {
        return new RefusedFileException("This " + format + " picture is cut off or corrupt.");
    }

    int width();

    int height();

    /** Its opaque colours, as many as the file stores; empty if it is not indexed. */
    Optional<int[]> palette() throws IOException;

    default boolean isAnimated() throws IOException {
        return false;
    }

    /** The whole picture, or an animation's first. The caller has checked that its size is within limits. */
    SourcePicture read() throws IOException;

    /** Whether {@link #readStrips} can do without holding the whole picture. */
    default boolean streams() throws IOException {
        return false;
    }

    /** Gives the picture from the top, in strips of whole rows. */
    default void readStrips(Visitor visitor) throws IOException {
        visitor.visit(read());
    }
}
