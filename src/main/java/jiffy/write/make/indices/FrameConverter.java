package jiffy.write.make.indices;

import jiffy.read.picture.SourcePicture;

/** Turns pictures, in order, into what a FLIC stores. */
public interface FrameConverter {
    String OPAQUE_NOTE = "This kind of FLIC has no transparency, so transparent pixels became opaque.";

    byte[] pixelsOf(SourcePicture picture);

    /** The palette for the pixels that were last returned. */
    int[] palette();
}
