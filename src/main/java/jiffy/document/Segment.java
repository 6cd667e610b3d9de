package jiffy.document;

import jiffy.model.Clip;

/**
 * A clip, with how it joins the others.
 *
 * @param drawnOver the frame that this clip's first frame is a delta from, or {@link Timeline#NONE}
 * @param next the clip that the file wants played after this one, or {@link Timeline#NONE}
 * @param repeat the passes before going on to {@code next}; 0 means for ever
 */
public record Segment(Clip clip, int drawnOver, int next, int repeat) {
    /** A clip that no other clip follows. */
    public Segment(Clip clip, int drawnOver) {
        this(clip, drawnOver, Timeline.NONE, 0);
    }
}
