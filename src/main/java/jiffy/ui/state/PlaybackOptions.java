package jiffy.ui.state;

import java.util.Optional;
import jiffy.game.SoundFile;
import jiffy.model.Delay;
import jiffy.play.playback.Direction;
import jiffy.play.playback.PlayMode;
import jiffy.read.document.FrameRange;

/** How the user wants the file played. */
public final class PlaybackOptions {
    public final ObservableValue<Boolean> loop = new ObservableValue<>(true);
    public final ObservableValue<Double> speed = new ObservableValue<>(1.0);
    public final ObservableValue<Direction> direction = new ObservableValue<>(Direction.FORWARD);
    public final ObservableValue<Optional<FrameRange>> range = ObservableValue.empty();
    public final ObservableValue<Optional<Delay>> fixedDelay = ObservableValue.empty();
    public final ObservableValue<Boolean> muted = new ObservableValue<>(false);

    /** The track that the user has given the open file. */
    public final ObservableValue<Optional<SoundFile>> soundFile = ObservableValue.empty();

    /** Whether the next file follows when this one ends. Looping then applies to the list, and not to the file. */
    public final ObservableValue<Boolean> playOn = new ObservableValue<>(false);

    PlayMode toMode(boolean needsPreviousFrame) {
        return new PlayMode(
                loop.get() && (!playOn.get() || range.get().isPresent()),
                speed.get(),
                direction.get(),
                range.get().orElse(null),
                fixedDelay.get().orElse(null),
                muted.get(),
                needsPreviousFrame);
    }

    void onChange(Runnable action) {
        ObservableValue.onAnyChange(action, loop, speed, direction, range, fixedDelay, muted, playOn);
    }
}
