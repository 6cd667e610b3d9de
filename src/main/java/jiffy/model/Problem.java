package jiffy.model;

import java.util.StringJoiner;

/**
 * Something in a file that departs from the format.
 *
 * @param severity whether anything was lost
 * @param frame the frame concerned, counted from 0, or {@link #NOWHERE}
 * @param offset the byte in the file where it was met, or {@link #NOWHERE}
 * @param sentence the cause in plain words; its wording may change between releases
 */
public record Problem(Severity severity, int frame, long offset, String sentence) {
    /** The frame or offset of a problem that has none. */
    public static final int NOWHERE = -1;

    /** Whether anything was lost. */
    public enum Severity {
        /** A quirk that was repaired; nothing is lost. */
        NOTE,
        /** A frame is missing or incomplete. */
        WARNING
    }

    /** Tells whether a frame is missing or incomplete because of this. */
    public boolean isWarning() {
        return severity == Severity.WARNING;
    }

    /** Returns the frame and offset followed by the sentence, such as {@code frame 3, offset 1944: ...}. */
    @Override
    public String toString() {
        StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
        if (frame != NOWHERE) {
            place.add("frame " + frame);
        }
        if (offset != NOWHERE) {
            place.add("offset " + offset);
        }
        return place + sentence;
    }
}
