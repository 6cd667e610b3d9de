package jiffy.ui.transport;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.playback.Direction;
import jiffy.play.playback.FrameRate;
import jiffy.play.playback.PlayMode;
import jiffy.play.playback.Player;
import jiffy.read.document.FrameRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;

/** Binds the commands that play, step and set the pace. */
public record PlaybackCommands(Session session, Commands commands, Prompts prompts) {
    public static final List<Double> SPEEDS =
            List.of(PlayMode.MIN_SPEED, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, PlayMode.MAX_SPEED);

    public void bind() {
        new SoundCommands(session, prompts).bind(commands);
        bindPlayback(Command.PLAY, shown -> session.command(Player::togglePlaying));
        bindPlayback(Command.PREVIOUS_FRAME, shown -> session.command(player -> player.step(-1)));
        bindPlayback(Command.NEXT_FRAME, shown -> session.command(player -> player.step(1)));
        bindPlayback(Command.FIRST_FRAME, shown -> session.pauseAt(shown.clip().firstFrame()));
        bindPlayback(Command.LAST_FRAME, shown -> session.pauseAt(shown.clip().lastFrame()));
        bindPlayback(Command.BACK_TEN, shown -> session.command(player -> player.jump(-10)));
        bindPlayback(Command.FORWARD_TEN, shown -> session.command(player -> player.jump(10)));
        bindPlayback(Command.BACK_TENTH, shown -> jumpTenth(shown, -1));
        bindPlayback(Command.FORWARD_TENTH, shown -> jumpTenth(shown, 1));
        bindPlayback(Command.GO_TO_FRAME, this::askForFrame);
        bindPlayback(Command.RANGE_START, shown -> setRangeEdge(shown, true));
        bindPlayback(Command.RANGE_END, shown -> setRangeEdge(shown, false));
        bindPlayback(Command.SLOWER, shown -> changeSpeed(-1));
        bindPlayback(Command.FASTER, shown -> changeSpeed(1));
        bindPlayback(Command.NORMAL_SPEED, shown -> session.playback.speed.set(1.0));
        bindPlayback(Command.FIXED_RATE, shown -> askForRate())
                .selectedWhen(() -> session.playback.fixedDelay.get().isPresent(), session.playback.fixedDelay);
        bindDirection(Command.REVERSE, Direction.REVERSE);
        bindDirection(Command.BACK_AND_FORTH, Direction.BACK_AND_FORTH);
        bindClipStep(Command.NEXT_CLIP, 1);
        bindClipStep(Command.PREVIOUS_CLIP, -1);
        commands.bind(Command.CLEAR_RANGE, () -> session.playback.range.set(Optional.empty()))
                .enabledWhen(() -> session.playback.range.get().isPresent(), session.playback.range);
        commands.toggle(Command.LOOP, session.playback.loop)
                .enabledWhen(() -> canPlay(file -> true), session.file, session.window.browsing);
        commands.toggle(Command.MUTE, session.playback.muted)
                .enabledWhen(() -> canPlay(OpenFile::hasSound), session.file, session.window.browsing);
        session.displayed.watch(shown -> shown.ifPresent(this::dropRangeOfAnotherClip));
    }

    /** While the thumbnails are shown, the arrow and letter keys go to them instead. */
    private boolean canPlay(Predicate<OpenFile> also) {
        return session.window.browsing.get().isEmpty() && session.has(OpenFile::isAnimated) && session.has(also);
    }

    private Commands.Binding bindPlayback(Command command, Consumer<DecodedFrame> effect) {
        return bindPlayback(command, effect, file -> true);
    }

    private Commands.Binding bindPlayback(Command command, Consumer<DecodedFrame> effect, Predicate<OpenFile> also) {
        return commands.bind(command, () -> session.displayed.get().ifPresent(effect))
                .enabledWhen(() -> canPlay(also), session.file, session.window.browsing);
    }

    private void bindDirection(Command command, Direction direction) {
        ObservableValue<Direction> current = session.playback.direction;
        bindPlayback(command, shown -> current.set(current.get() == direction ? Direction.FORWARD : direction))
                .selectedWhen(() -> current.get() == direction, current);
    }

    private void bindClipStep(Command command, int step) {
        bindPlayback(
                command,
                shown -> session.command(player -> player.stepClip(step > 0)),
                file -> file.timeline().segments().size() > 1);
    }

    private void jumpTenth(DecodedFrame shown, int sign) {
        session.command(player -> player.jump(sign * ((shown.clip().frameCount() + 9) / 10)));
    }

    private void changeSpeed(int step) {
        int place = SPEEDS.indexOf(session.playback.speed.get()) + step;
        session.playback.speed.set(SPEEDS.get(Math.max(0, Math.min(place, SPEEDS.size() - 1))));
    }

    /** If the new edge would cross the other one, the other is reset to the clip's start or end. */
    private void setRangeEdge(DecodedFrame shown, boolean start) {
        Clip clip = shown.clip();
        FrameRange old = session.playback.range.get().orElse(FrameRange.of(clip));
        int frame = shown.frame();
        int first = old.firstFrame() <= frame ? old.firstFrame() : clip.firstFrame();
        int last = old.lastFrame() >= frame ? old.lastFrame() : clip.lastFrame();
        session.playback.range.set(Optional.of(
                start ? new FrameRange(frame, last - frame + 1) : new FrameRange(first, frame - first + 1)));
    }

    private void dropRangeOfAnotherClip(DecodedFrame shown) {
        Optional<FrameRange> range = session.playback.range.get();
        if (range.isPresent() && !shown.clip().contains(range.get().firstFrame())) {
            session.playback.range.set(Optional.empty());
        }
    }

    private void askForFrame(DecodedFrame shown) {
        Clip clip = shown.clip();
        String range = "1 to " + clip.frameCount();
        String current = Integer.toString(shown.frameInClip() + 1);
        prompts.text("Go to Frame", "Frame, from " + range + ":", current).ifPresent(answer -> {
            int number = answer.strip().matches("\\d{1,9}") ? Integer.parseInt(answer.strip()) : 0;
            if (number >= 1 && number <= clip.frameCount()) {
                session.pauseAt(clip.firstFrame() + number - 1);
            } else {
                session.showToast("There is no such frame; give a number from " + range + ".");
            }
        });
    }

    private void askForRate() {
        String current = session.playback.fixedDelay.get().map(FrameRate::text).orElse("");
        prompts.text("Fixed Frame Rate", "Frames a second, or nothing for the file's own timing:", current)
                .ifPresent(answer -> {
                    Optional<Delay> delay = FrameRate.parse(answer);
                    if (delay.isPresent() || answer.isBlank()) {
                        session.playback.fixedDelay.set(delay);
                    } else {
                        session.showToast("A frame rate is " + FrameRate.RANGE_TEXT + ".");
                    }
                });
    }
}
