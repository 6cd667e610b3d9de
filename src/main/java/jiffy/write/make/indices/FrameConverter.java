package jiffy.write.make.indices;

import java.io.IOException;
import jiffy.read.picture.SourcePicture;

/** Turns pictures, in order, into what a FLIC stores. */
public interface FrameConverter {
    String OPAQUE_NOTE = "This kind of FLIC has no transparency, so transparent pixels became opaque.";

    String PARTIAL_ALPHA_NOTE =
            "Partly transparent pixels became opaque or background; shadow and smoke need their palette indices.";

    byte[] pixelsOf(int position, SourcePicture picture) throws IOException;

    /** The palette for the pixels that were last returned. */
    int[] palette();

    /** Adds the notes that only the last picture settles. */
    default void finish() throws IOException {}
}
