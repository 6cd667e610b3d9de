package jiffy.ui.transport;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jiffy.engine.FrameRate;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.playback.Direction;
import jiffy.playback.PlayMode;
import jiffy.playback.Player;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Media;
import jiffy.ui.state.Session;
import jiffy.ui.state.Showing;

/** Binds the commands that play, step and set the pace. */
public final class PlaybackCommands {
    static final List<Double> SPEEDS =
            List.of(PlayMode.SLOWEST, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, PlayMode.FASTEST);

    private final Session session;
    private final Choices choices;
    private final Commands commands;
    private final Prompts prompts;

    public PlaybackCommands(Session session, Choices choices, Commands commands, Prompts prompts) {
        this.session = session;
        this.choices = choices;
        this.commands = commands;
        this.prompts = prompts;
    }

    public void bind() {
        moving(Command.PLAY, shown -> session.command(Player::togglePlaying));
        moving(Command.PREVIOUS_FRAME, shown -> session.command(player -> player.step(-1)));
        moving(Command.NEXT_FRAME, shown -> session.command(player -> player.step(1)));
        moving(Command.FIRST_FRAME, shown -> session.stopAt(shown.clip().firstFrame()));
        moving(Command.LAST_FRAME, shown -> session.stopAt(shown.clip().lastFrame()));
        moving(Command.GO_TO_FRAME, this::askForFrame);
        moving(Command.RANGE_START, shown -> setRangeEdge(shown, true));
        moving(Command.RANGE_END, shown -> setRangeEdge(shown, false));
        moving(Command.SLOWER, shown -> changeSpeed(-1));
        moving(Command.FASTER, shown -> changeSpeed(1));
        moving(Command.NORMAL_SPEED, shown -> choices.speed.set(1.0));
        moving(Command.FIXED_RATE, shown -> askForRate())
                .ticked(() -> choices.fixedDelay.get().isPresent(), choices.fixedDelay);
        direction(Command.REVERSE, Direction.REVERSE);
        direction(Command.BACK_AND_FORTH, Direction.BACK_AND_FORTH);
        clipStep(Command.NEXT_CLIP, 1);
        clipStep(Command.PREVIOUS_CLIP, -1);
        commands.bind(Command.CLEAR_RANGE, () -> choices.range.set(Optional.empty()))
                .when(() -> choices.range.get().isPresent(), choices.range);
        commands.bind(Command.LOOP, () -> choices.loop.set(!choices.loop.get()))
                .ticked(choices.loop::get, choices.loop)
                .when(() -> canMove(media -> true), session.media, choices.browsing);
        commands.toggle(Command.MUTE, choices.muted)
                .when(() -> canMove(Media::hasSound), session.media, choices.browsing);
        session.showing.onChange(this::dropRangeOfAnotherClip);
    }

    /** While the thumbnails are up, these keys are theirs. */
    private boolean canMove(Predicate<Media> also) {
        return choices.browsing.get().isEmpty() && session.has(Media::moves) && session.has(also);
    }

    private Commands.Binding moving(Command command, Consumer<Showing> effect) {
        return moving(command, effect, media -> true);
    }

    private Commands.Binding moving(Command command, Consumer<Showing> effect, Predicate<Media> also) {
        return commands.bind(command, () -> session.showing.get().ifPresent(effect))
                .when(() -> canMove(also), session.media, choices.browsing);
    }

    private void direction(Command command, Direction direction) {
        moving(
                        command,
                        shown -> choices.direction.set(
                                choices.direction.get() == direction ? Direction.FORWARD : direction))
                .ticked(() -> choices.direction.get() == direction, choices.direction);
    }

    private void clipStep(Command command, int step) {
        moving(
                command,
                shown -> session.command(player -> player.chooseClip(Math.floorMod(
                        shown.shot().chosenClip() + step,
                        shown.media().timeline().segments().size()))),
                media -> media.timeline().segments().size() > 1);
    }

    private void changeSpeed(int step) {
        int place = SPEEDS.indexOf(choices.speed.get()) + step;
        choices.speed.set(SPEEDS.get(Math.max(0, Math.min(place, SPEEDS.size() - 1))));
    }

    /** An edge that would pass the other one sends that back to the clip's end. */
    private void setRangeEdge(Showing shown, boolean start) {
        Clip clip = shown.clip();
        Clip old = choices.range.get().orElse(clip);
        int frame = shown.frame();
        int first = old.firstFrame() <= frame ? old.firstFrame() : clip.firstFrame();
        int last = old.lastFrame() >= frame ? old.lastFrame() : clip.lastFrame();
        choices.range.set(
                Optional.of(start ? new Clip("", frame, last - frame + 1) : new Clip("", first, frame - first + 1)));
    }

    private void dropRangeOfAnotherClip() {
        session.showing
                .get()
                .ifPresent(shown -> choices.range.set(
                        choices.range.get().filter(range -> shown.clip().contains(range.firstFrame()))));
    }

    private void askForFrame(Showing shown) {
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
                        session.stopAt(clip.firstFrame() + number - 1);
                    } else {
                        session.hint("There is no such frame; give a number from " + range + ".");
                    }
                });
    }

    private void askForRate() {
        String current = choices.fixedDelay.get().map(FrameRate::text).orElse("");
        prompts.text("Fixed Frame Rate", "Frames a second, or nothing for the file's own timing:", current)
                .ifPresent(answer -> {
                    Optional<Delay> delay = FrameRate.parse(answer);
                    if (delay.isPresent() || answer.isBlank()) {
                        choices.fixedDelay.set(delay);
                    } else {
                        session.hint("A frame rate is " + FrameRate.RANGE_IN_WORDS + ".");
                    }
                });
    }
}
