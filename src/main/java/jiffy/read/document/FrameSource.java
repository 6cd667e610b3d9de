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

    /** Whether any frame can be decoded without those before it, so that seeking needs no snapshots. */
    default boolean areIndependent() {
        return false;
    }
}
