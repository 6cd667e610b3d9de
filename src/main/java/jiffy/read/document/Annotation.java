package jiffy.read.document;

/**
 * Text that a file attaches to a frame.
 *
 * @param isLabel true for a label, false for a user string
 */
public record Annotation(int frame, boolean isLabel, String text) {}
