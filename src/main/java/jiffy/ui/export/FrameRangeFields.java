package jiffy.ui.export;

import java.util.List;
import java.util.Optional;
import jiffy.model.Clip;
import jiffy.play.playback.DecodedFrame;
import jiffy.read.document.FrameRange;
import jiffy.read.document.Timeline;
import jiffy.ui.look.ChoiceBox;
import jiffy.ui.look.NumberField;
import jiffy.ui.look.Widgets;

/** Which frames to export: a clip, the range or the whole file, narrowed by numbers that count as the window does. */
final class FrameRangeFields {
    final ChoiceBox<Scope> scope = new ChoiceBox<>("Frames");
    final NumberField from;
    final NumberField to;
    private final FrameRange all;
    private final Scope initial;

    /** @param countedIn the frames within which the numbers count from 1 */
    record Scope(FrameRange frames, FrameRange countedIn) {}

    FrameRangeFields(DecodedFrame shown, Optional<FrameRange> range) {
        int count = shown.document().frameCount();
        FrameRange shownClip = FrameRange.of(shown.clip());
        all = new FrameRange(0, count);
        from = new NumberField("First frame", 1, 1, count);
        to = new NumberField("Last frame", count, 1, count);
        scope.addActionListener(event -> {
            Scope chosen = scope.chosen();
            from.setMax(chosen.countedIn().frameCount());
            to.setMax(chosen.countedIn().frameCount());
            from.setValue(chosen.frames().firstFrame() - chosen.countedIn().firstFrame() + 1);
            to.setValue(chosen.frames().lastFrame() - chosen.countedIn().firstFrame() + 1);
        });
        range.ifPresent(frames -> scope.addChoice("The A–B range", new Scope(frames, shownClip)));
        List<Clip> clips = shown.timeline().clips();
        scope.addChoice(clips.size() > 1 ? "All clips, counted straight through" : "All frames", new Scope(all, all));
        for (Clip clip : clips.size() > 1 ? clips : List.<Clip>of()) {
            scope.addChoice(
                    "Clip " + Widgets.ellipsize(clip.name(), 30), new Scope(FrameRange.of(clip), FrameRange.of(clip)));
        }
        scope.addChoice("This frame", new Scope(new FrameRange(shown.frame(), 1), shownClip));
        if (range.isEmpty()) {
            scope.choose(new Scope(shownClip, shownClip));
        }
        initial = scope.chosen();
        scope.describeChosen(this::shownAs);
        from.onEdit(scope::repaint);
        to.onEdit(scope::repaint);
    }

    /** While the numbers are not the chosen scope's own, the box does not claim that they are. */
    private String shownAs(ChoiceBox.Item<Scope> item) {
        String within = item.value().countedIn().equals(all) ? "" : ", in the clip";
        return isTyped() ? "The frames below" + within : item.text();
    }

    private boolean isTyped() {
        return from.number().isEmpty()
                || to.number().isEmpty()
                || !isOrdered()
                || !frames().equals(scope.chosen().frames());
    }

    /** Whether the user has chosen other frames than were offered. */
    boolean isChanged() {
        return from.number().isEmpty() || to.number().isEmpty() || !frames().equals(initial.frames());
    }

    void chooseAll() {
        scope.choose(new Scope(all, all));
    }

    boolean isOrdered() {
        return from.intValue() <= to.intValue();
    }

    boolean spansClips(Timeline timeline) {
        return timeline.segments().size() > 1 && scope.chosen().countedIn().frameCount() == timeline.frameCount();
    }

    FrameRange frames() {
        return new FrameRange(
                scope.chosen().countedIn().firstFrame() + from.intValue() - 1, to.intValue() - from.intValue() + 1);
    }
}
