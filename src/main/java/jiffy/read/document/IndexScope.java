package jiffy.read.document;

/** How much of a file to index. */
public enum IndexScope {
    /**
     * Only the first frame, which takes no longer for a huge file than for a small one. Ignore its problems: the other
     * frames seem to be missing.
     */
    FIRST_FRAME,
    WHOLE_FILE
}
