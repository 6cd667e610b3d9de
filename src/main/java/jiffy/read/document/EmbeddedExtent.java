package jiffy.read.document;

/**
 * How far a FLIC reaches inside another file.
 *
 * @param length from its header to the end of its last frame; 0 if there is no FLIC
 * @param lastFrame where that frame starts. It may be cut off, so another FLIC can start anywhere after this
 */
public record EmbeddedExtent(long length, long lastFrame) {
    public static final EmbeddedExtent NONE = new EmbeddedExtent(0, 0);
}
