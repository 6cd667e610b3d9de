package jiffy.ui.transport;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.playback.DecodedFrame;
import jiffy.playback.Direction;
import jiffy.playback.FrameRate;
import jiffy.playback.PlayMode;
import jiffy.playback.Player;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;

/** Binds the commands that play, step and set the pace. */
public record PlaybackCommands(Session session, Commands commands, Prompts prompts) {
    public static final List<Double> SPEEDS =
            List.of(PlayMode.MIN_SPEED, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, PlayMode.MAX_SPEED);

    public void bind() {
        moving(Command.PLAY, shown -> session.command(Player::togglePlaying));
        moving(Command.PREVIOUS_FRAME, shown -> session.command(player -> player.step(-1)));
        moving(Command.NEXT_FRAME, shown -> session.command(player -> player.step(1)));
        moving(Command.FIRST_FRAME, shown -> session.pauseAt(shown.clip().firstFrame()));
        moving(Command.LAST_FRAME, shown -> session.pauseAt(shown.clip().lastFrame()));
        moving(Command.BACK_TEN, shown -> session.command(player -> player.jump(-10)));
        moving(Command.FORWARD_TEN, shown -> session.command(player -> player.jump(10)));
        moving(
                Command.BACK_TENTH,
                shown -> session.command(player -> player.jump(-(shown.clip().frameCount() + 9) / 10)));
        moving(
                Command.FORWARD_TENTH,
                shown -> session.command(player -> player.jump((shown.clip().frameCount() + 9) / 10)));
        moving(Command.GO_TO_FRAME, this::askForFrame);
        moving(Command.RANGE_START, shown -> setRangeEdge(shown, true));
        moving(Command.RANGE_END, shown -> setRangeEdge(shown, false));
        moving(Command.SLOWER, shown -> changeSpeed(-1));
        moving(Command.FASTER, shown -> changeSpeed(1));
        moving(Command.NORMAL_SPEED, shown -> session.playback.speed.set(1.0));
        moving(Command.FIXED_RATE, shown -> askForRate())
                .ticked(() -> session.playback.fixedDelay.get().isPresent(), session.playback.fixedDelay);
        direction(Command.REVERSE, Direction.REVERSE);
        direction(Command.BACK_AND_FORTH, Direction.BACK_AND_FORTH);
        clipStep(Command.NEXT_CLIP, 1);
        clipStep(Command.PREVIOUS_CLIP, -1);
        commands.bind(Command.CLEAR_RANGE, () -> session.playback.range.set(Optional.empty()))
                .when(() -> session.playback.range.get().isPresent(), session.playback.range);
        commands.bind(Command.LOOP, () -> session.playback.loop.set(!session.playback.loop.get()))
                .ticked(session.playback.loop::get, session.playback.loop)
                .when(() -> canMove(file -> true), session.file, session.window.browsing);
        commands.toggle(Command.MUTE, session.playback.muted)
                .when(() -> canMove(OpenFile::hasSound), session.file, session.window.browsing);
        session.displayed.onChange(this::dropRangeOfAnotherClip);
    }

    /** While the thumbnails are shown, the arrow and letter keys go to them instead. */
    private boolean canMove(Predicate<OpenFile> also) {
        return session.window.browsing.get().isEmpty() && session.has(OpenFile::isAnimated) && session.has(also);
    }

    private Commands.Binding moving(Command command, Consumer<DecodedFrame> effect) {
        return moving(command, effect, file -> true);
    }

    private Commands.Binding moving(Command command, Consumer<DecodedFrame> effect, Predicate<OpenFile> also) {
        return commands.bind(command, () -> session.displayed.get().ifPresent(effect))
                .when(() -> canMove(also), session.file, session.window.browsing);
    }

    private void direction(Command command, Direction direction) {
        moving(
                        command,
                        shown -> session.playback.direction.set(
                                session.playback.direction.get() == direction ? Direction.FORWARD : direction))
                .ticked(() -> session.playback.direction.get() == direction, session.playback.direction);
    }

    private void clipStep(Command command, int step) {
        moving(
                command,
                shown -> session.command(player -> player.stepClip(step > 0)),
                file -> file.timeline().segments().size() > 1);
    }

    private void changeSpeed(int step) {
        int place = SPEEDS.indexOf(session.playback.speed.get()) + step;
        session.playback.speed.set(SPEEDS.get(Math.max(0, Math.min(place, SPEEDS.size() - 1))));
    }

    /** If the new edge would cross the other one, the other is reset to the clip's start or end. */
    private void setRangeEdge(DecodedFrame shown, boolean start) {
        Clip clip = shown.clip();
        Clip old = session.playback.range.get().orElse(clip);
        int frame = shown.frame();
        int first = old.firstFrame() <= frame ? old.firstFrame() : clip.firstFrame();
        int last = old.lastFrame() >= frame ? old.lastFrame() : clip.lastFrame();
        session.playback.range.set(
                Optional.of(start ? new Clip("", frame, last - frame + 1) : new Clip("", first, frame - first + 1)));
    }

    private void dropRangeOfAnotherClip() {
        session.displayed
                .get()
                .ifPresent(shown -> session.playback.range.set(session.playback
                        .range
                        .get()
                        .filter(range -> shown.clip().contains(range.firstFrame()))));
    }

    private void askForFrame(DecodedFrame shown) {
        Clip clip = shown.clip();
        String range = "1 to " + clip.frameCount();
        prompts.text(
                        "Go to Frame",
                        "Frame, from " + range + ":",
                        Integer.toString(shown.frame() - clip.firstFrame() + 1))
                .map(String::strip)
                .ifPresent(answer -> {
                    int number = answer.matches("\\d{1,9}") ? Integer.parseInt(answer) : 0;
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
                        session.showToast("A frame rate is " + FrameRate.RANGE_IN_WORDS + ".");
                    }
                });
    }
}
