package jiffy.make;

import jiffy.picture.SourcePicture;

/** Turns pictures, in order, into what a FLIC stores. */
interface FrameConverter {
    String OPAQUE_NOTE = "This kind of FLIC has no transparency, so transparent pixels became opaque.";

    byte[] pixelsOf(SourcePicture picture);

    /** The palette for the pixels that were last returned. */
    int[] palette();
}
