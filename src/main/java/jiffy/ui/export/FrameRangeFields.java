package jiffy.ui.export;

import java.util.List;
import java.util.Optional;
import jiffy.document.Timeline;
import jiffy.model.Clip;
import jiffy.playback.DecodedFrame;
import jiffy.ui.look.ChoiceBox;
import jiffy.ui.look.NumberField;
import jiffy.ui.look.Widgets;

/** Which frames to export: a clip, the range or the whole file, narrowed by numbers that count as the window does. */
final class FrameRangeFields {
    final ChoiceBox<Scope> scope = new ChoiceBox<>("Frames");
    final NumberField from;
    final NumberField to;
    private final Clip all;

    /** @param countedIn the frames within which the numbers count from 1 */
    record Scope(Clip frames, Clip countedIn) {}

    FrameRangeFields(DecodedFrame shown, Optional<Clip> range) {
        int count = shown.document().frameCount();
        all = new Clip("", 0, count);
        from = new NumberField("First frame", 1, 1, count);
        to = new NumberField("Last frame", count, 1, count);
        scope.addActionListener(event -> {
            Scope chosen = scope.chosen();
            from.setMax(chosen.countedIn().frameCount());
            to.setMax(chosen.countedIn().frameCount());
            from.setValue(chosen.frames().firstFrame() - chosen.countedIn().firstFrame() + 1);
            to.setValue(chosen.frames().lastFrame() - chosen.countedIn().firstFrame() + 1);
        });
        range.ifPresent(frames -> scope.addChoice("The A–B range", new Scope(frames, shown.clip())));
        List<Clip> clips = shown.timeline().clips();
        scope.addChoice(clips.size() > 1 ? "All clips, counted straight through" : "All frames", new Scope(all, all));
        for (Clip clip : clips.size() > 1 ? clips : List.<Clip>of()) {
            scope.addChoice("Clip " + Widgets.ellipsize(clip.name(), 30), new Scope(clip, clip));
        }
        scope.addChoice("This frame", new Scope(new Clip("", shown.frame(), 1), shown.clip()));
        if (range.isEmpty()) {
            scope.choose(new Scope(shown.clip(), shown.clip()));
        }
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

    Clip frames() {
        return new Clip(
                "", scope.chosen().countedIn().firstFrame() + from.intValue() - 1, to.intValue() - from.intValue() + 1);
    }
}
