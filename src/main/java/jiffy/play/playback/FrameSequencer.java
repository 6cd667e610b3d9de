package jiffy.play.playback;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import jiffy.model.Clip;
import jiffy.read.document.FrameRange;
import jiffy.read.document.Segment;
import jiffy.read.document.Timeline;

/** Decides which frame comes next: direction, range, looping, and the links between a file's clips. */
final class FrameSequencer {
    static final int END = -1;

    private final Timeline timeline;

    /** The clips played since the last jump. With looping off, none is entered twice, so playback ends. */
    private final BitSet played = new BitSet();

    private int passes;
    private boolean returning;
    private int goal = Timeline.NONE;

    FrameSequencer(Timeline timeline) {
        this.timeline = timeline;
    }

    /** Another sequencer in the same state, which can be walked ahead without moving this one. */
    FrameSequencer copy() {
        FrameSequencer copy = new FrameSequencer(timeline);
        copy.played.or(played);
        copy.passes = passes;
        copy.returning = returning;
        copy.goal = goal;
        return copy;
    }

    /** Resets the repeat counts and the goal, after a seek. */
    void restart() {
        played.clear();
        passes = 0;
        returning = false;
        goal = Timeline.NONE;
    }

    /** Heads for a clip when the present one ends, by an EGI file's path map; false if the map has no route. */
    boolean setGoal(int clip, int frame) {
        restart();
        int from = timeline.clipIndexOf(frame);
        if (from != clip && timeline.paths().step(from, clip) != Timeline.NONE) {
            goal = clip;
        }
        return goal != Timeline.NONE;
    }

    /** The clip being headed for, or {@link Timeline#NONE}. */
    int goal() {
        return goal;
    }

    /** The frames that playback stays within. */
    FrameRange span(int frame, PlayMode mode) {
        Clip clip = timeline.clipOf(frame);
        return hasRangeIn(clip, mode) ? requireNonNull(mode.range()) : FrameRange.of(clip);
    }

    private static boolean hasRangeIn(Clip clip, PlayMode mode) {
        return mode.range() != null && clip.contains(mode.range().firstFrame());
    }

    /** The frame at which Play resumes: the paused one, or the start if playback had reached the end. */
    int startFrom(int frame, PlayMode mode) {
        FrameRange span = span(frame, mode);
        boolean reverse = mode.direction() == Direction.REVERSE;
        boolean atEnd = frame == (reverse ? span.firstFrame() : span.lastFrame());
        if (!span.contains(frame) || (atEnd && !mode.loop() && mode.direction() != Direction.BACK_AND_FORTH)) {
            return reverse ? span.lastFrame() : span.firstFrame();
        }
        return frame;
    }

    /** The frame to show after this one, or {@link #END}. */
    int next(int frame, PlayMode mode) {
        FrameRange span = span(frame, mode);
        if (!span.contains(frame)) {
            return startFrom(frame, mode);
        }
        return switch (mode.direction()) {
            case FORWARD -> frame < span.lastFrame() ? frame + 1 : nextAfterLastFrame(span, mode);
            case REVERSE -> frame > span.firstFrame() ? frame - 1 : ifLooping(span.lastFrame(), mode);
            case BACK_AND_FORTH -> bounce(frame, span, mode);
        };
    }

    private static int ifLooping(int frame, PlayMode mode) {
        return mode.loop() ? frame : END;
    }

    private int bounce(int frame, FrameRange span, PlayMode mode) {
        if (frame == span.firstFrame() && (returning || span.frameCount() == 1)) {
            returning = false;
            return ifLooping(Math.min(frame + 1, span.lastFrame()), mode);
        }
        returning |= frame == span.lastFrame();
        return returning ? frame - 1 : frame + 1;
    }

    private int nextAfterLastFrame(FrameRange span, PlayMode mode) {
        int clip = timeline.clipIndexOf(span.firstFrame());
        Segment segment = timeline.segments().get(clip);
        played.set(clip);
        if (goal != Timeline.NONE) {
            // If the path map has no next step, or leads in a circle, go straight to the goal.

            int step = timeline.paths().step(clip, goal);
            return enter(step == Timeline.NONE || played.get(step) ? goal : step);
        }
        if (segment.repeat() > 0 && !hasRangeIn(segment.clip(), mode)) {
            if (++passes < segment.repeat()) {
                return span.firstFrame();
            }
            if (segment.next() != Timeline.NONE && (mode.loop() || !played.get(segment.next()))) {
                return enter(segment.next());
            }
        }
        return ifLooping(span.firstFrame(), mode);
    }

    private int enter(int clip) {
        if (clip == goal) {
            restart();
        }
        passes = 0;
        return timeline.segments().get(clip).clip().firstFrame();
    }
}
