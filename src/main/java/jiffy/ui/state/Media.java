package jiffy.ui.state;

import java.util.StringJoiner;
import jiffy.document.Document;
import jiffy.document.Timeline;
import jiffy.engine.Animation;
import jiffy.model.Clip;
import jiffy.model.Problem;

/** One opening of a file; opening it again makes another. */
public final class Media {
    private final Origin origin;
    private final Animation animation;
    private final boolean indexed;

    Media(Origin origin, Animation animation, boolean indexed) {
        this.origin = origin;
        this.animation = animation;
        this.indexed = indexed;
    }

    public Origin origin() {
        return origin;
    }

    public Animation animation() {
        return animation;
    }

    /** False while only the first frame of a large file is known. */
    public boolean indexed() {
        return indexed;
    }

    public Document document() {
        return animation.document();
    }

    public Timeline timeline() {
        return animation.timeline();
    }

    public boolean hasPicture() {
        return document().frameCount() > 0;
    }

    public boolean hasPalette() {
        return hasPicture() && document().geometry().isIndexed();
    }

    public boolean hasSound() {
        return !document().extras().sound().isEmpty();
    }

    /** Whether there is anything to play. */
    public boolean moves() {
        return indexed && timeline().seconds() > 0;
    }

    /** A frame as the window names it: counted from 1 within its clip. */
    public String placeOf(int frame) {
        Clip clip = timeline().clipOf(Math.min(frame, timeline().frameCount() - 1));
        int number = frame - clip.firstFrame() + 1;
        return clip.name().isEmpty() ? "Frame " + number : clip.name() + ", frame " + number;
    }

    /** Where a problem is, as the window names it; empty if it is nowhere in particular. */
    private String placeOf(Problem problem) {
        StringJoiner place = new StringJoiner(", ");
        if (problem.frame() != Problem.NOWHERE && hasPicture()) {
            place.add(placeOf(problem.frame()));
        }
        if (problem.offset() != Problem.NOWHERE) {
            place.add("offset " + problem.offset());
        }
        return place.toString();
    }

    /** A problem, followed by its place. */
    public String describe(Problem problem) {
        String place = placeOf(problem);
        return place.isEmpty() ? problem.sentence() : problem.sentence() + " (" + place + ")";
    }
}
