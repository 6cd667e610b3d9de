package jiffy.read.document;

/** A file's coded frames. */
@FunctionalInterface
public interface FrameSource {
    /** A decoder for one thread. */
    FrameDecoder newDecoder();

    /** The coded size of a frame, as a measure of the time that decoding it takes. */
    default int codedBytes(int frame) {
        return 0;
    }
}
