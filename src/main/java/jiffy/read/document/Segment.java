package jiffy.read.document;

import jiffy.model.Clip;

/**
 * A clip, with how it joins the others.
 *
 * @param baseFrame the frame that this clip's first frame is a delta from, or {@link Timeline#NONE}
 * @param next the clip that the file wants played after this one, or {@link Timeline#NONE}
 * @param repeat how many times it plays before {@code next}; 0 means for ever
 */
public record Segment(Clip clip, int baseFrame, int next, int repeat) {
    /** A clip that no other clip follows. */
    public Segment(Clip clip, int baseFrame) {
        this(clip, baseFrame, Timeline.NONE, 0);
    }
}
