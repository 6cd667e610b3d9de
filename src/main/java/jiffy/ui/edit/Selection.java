package jiffy.ui.edit;

import java.util.Optional;
import jiffy.edit.FrameList;
import jiffy.read.document.FrameRange;
import jiffy.ui.state.Session;

/**
 * The frames that a step acts on, counted as an edit counts them: within a sprite's direction, and otherwise through the file.
 *
 * @param clip the direction on show
 * @param length how many frames that has
 * @param frame the one on show
 * @param range the A-B range, if there is one
 */
record Selection(int clip, int length, int frame, Optional<FrameRange> range) {
    static Optional<Selection> in(Session session) {
        return session.displayed.get().map(shown -> {
            boolean isSprite = shown.document().extras().sprite() != null;
            int start = isSprite ? shown.clip().firstFrame() : 0;
            return new Selection(
                    isSprite ? shown.timeline().clipIndexOf(shown.frame()) : 0,
                    isSprite ? shown.clip().frameCount() : shown.timeline().frameCount(),
                    shown.frame() - start,
                    session.playback
                            .range
                            .get()
                            .filter(range -> range.firstFrame() >= start)
                            .map(range -> new FrameRange(range.firstFrame() - start, range.frameCount())));
        });
    }

    /** The range, or else the frame on show. */
    FrameRange frames() {
        return range.orElse(new FrameRange(frame, 1));
    }

    /** The range, or else all frames, for a step that means nothing for one. */
    FrameRange rangeOrAll() {
        return range.orElse(new FrameRange(0, length));
    }

    FrameList asList() {
        return FrameList.of(frames().firstFrame(), frames().lastFrame());
    }
}
