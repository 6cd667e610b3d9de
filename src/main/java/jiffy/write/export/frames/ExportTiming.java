package jiffy.write.export.frames;

import java.io.IOException;
import java.util.List;
import jiffy.edit.Edit;
import jiffy.edit.FrameList;
import jiffy.edit.FrameSteps;
import jiffy.edit.Step;
import jiffy.engine.Animation;
import jiffy.model.Delay;
import jiffy.play.playback.Direction;
import jiffy.read.document.FrameRange;
import org.jspecify.annotations.Nullable;

/**
 * The order and pace in which frames are written.
 *
 * @param fixedDelay every frame's delay, or null for the file's own
 * @param speed divides every delay, to two decimals
 * @param loop whether the result should repeat, where its format can say so
 * @param repeats how many times the frames are written, one lap after another
 * @param every of so many frames one is written, for the time of them all
 */
public record ExportTiming(
        @Nullable Delay fixedDelay, double speed, Direction direction, boolean loop, int repeats, int every) {
    public static final int MAX_REPEATS = 1000;
    public static final ExportTiming AS_STORED = new ExportTiming(null, 1, Direction.FORWARD, true, 1, 1);

    /** Whether the frames are the file's own, one after another. */
    public boolean keepsOrder() {
        return direction == Direction.FORWARD && every == 1;
    }

    /** The frames that are written, as one clip. Each of the file's clips is thinned by itself. */
    Edit arrange(Animation animation, FrameRange span) throws IOException {
        List<FrameRange> clips = animation.timeline().clips().stream()
                .filter(clip -> clip.lastFrame() >= span.firstFrame() && clip.firstFrame() <= span.lastFrame())
                .map(clip -> {
                    int first = Math.max(clip.firstFrame(), span.firstFrame());
                    return new FrameRange(first, Math.min(clip.lastFrame(), span.lastFrame()) - first + 1);
                })
                .toList();
        Step order = switch (direction) {
            case FORWARD -> edit -> edit;
            case REVERSE -> FrameSteps.reverse();
            case BACK_AND_FORTH -> FrameSteps.backAndForth();
        };
        Edit laps = FrameSteps.retime(this::paced)
                .then(FrameSteps.thin(every))
                .then(Edit::flattened)
                .then(order)
                .then(FrameSteps.repeat(repeats))
                .apply(Edit.ofRanges(animation, clips));
        // Played once, back and forth ends on the frame that it began with.
        return direction == Direction.BACK_AND_FORTH && !loop && laps.length() > repeats
                ? FrameSteps.choose(new FrameList(
                                List.of(new FrameList.Run(0, FrameList.TO_THE_END), new FrameList.Run(0, 0))))
                        .apply(laps)
                : laps;
    }

    private Delay paced(Delay own) {
        Delay delay = fixedDelay == null ? own : fixedDelay;
        return speed == 1 ? delay : new Delay(100 * delay.numerator(), Math.round(100 * speed) * delay.denominator());
    }
}
