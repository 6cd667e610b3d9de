package jiffy.document;

/** How much of a file to index. */
public enum Extent {
    /** Only the first frame, which takes no longer for a huge file than for a small one. Its problems mean nothing. */
    FIRST_FRAME,
    WHOLE_FILE
}
