package jiffy.ui.notice;

import java.awt.EventQueue;
import java.util.Optional;
import jiffy.io.text.Wording;
import jiffy.play.playback.DecodedFrame;
import jiffy.read.document.FrameRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.state.Session;

/** In full screen there are no controls to show what a key did, so a toast says it. */
public final class KeyFeedback {
    private final Session session;
    private final Commands commands;

    /**
     * The last playback command. The player carries it out a moment later, so its toast is written again when the next
     * frame arrives.
     */
    private Optional<Command> pendingCommand = Optional.empty();

    public KeyFeedback(Session session, Commands commands) {
        this.session = session;
        this.commands = commands;
        session.displayed.onChange(() -> EventQueue.invokeLater(() -> {
            if (session.displayed.get().isPresent()) {
                pendingCommand.flatMap(this::describe).ifPresent(session::showToast);
                pendingCommand = Optional.empty();
            }
        }));
    }

    /** Runs a command for a key, and returns whether it was enabled. */
    public boolean run(Command command) {
        if (!session.window.fullScreen.get()) {
            return commands.run(command);
        }
        session.toast.set(Optional.empty());
        boolean ran = commands.run(command);
        if (ran && session.toast.get().isEmpty() && session.window.fullScreen.get()) {
            describe(command).ifPresent(session::showToast);
            pendingCommand = Optional.of(command).filter(any -> command.group() != Command.Group.VIEW);
        }
        return ran;
    }

    private Optional<String> describe(Command command) {
        boolean needsNoToast = command.label().endsWith("…") || command == Command.BACK;
        return needsNoToast ? Optional.empty() : session.displayed.get().map(shown -> describe(command, shown));
    }

    private String describe(Command command, DecodedFrame shown) {
        Optional<FrameRange> range = session.playback.range.get();
        String position = session.openFile().describePosition(shown.frame()) + " of "
                + shown.clip().frameCount();
        String state =
                commands.isSelected(command).map(on -> on ? ": on" : ": off").orElse("");
        return switch (command) {
            case PLAY -> session.playing.get() ? "Playing" : "Paused";
            case PREVIOUS_FRAME, NEXT_FRAME, FIRST_FRAME, LAST_FRAME -> position;
            case BACK_TEN, FORWARD_TEN, BACK_TENTH, FORWARD_TENTH -> position;
            case NEXT_CLIP, PREVIOUS_CLIP ->
                shown.timeline().clips().get(shown.chosenClip()).name();
            case SLOWER, FASTER, NORMAL_SPEED -> "Speed " + Wording.decimal(session.playback.speed.get(), 2) + "×";
            case RANGE_START, RANGE_END, CLEAR_RANGE ->
                range.isEmpty()
                        ? "No range"
                        : "Range of " + Wording.count(range.get().frameCount(), "frame");
            case PREVIOUS_FILE, NEXT_FILE, RELOAD -> session.openFile().name();
            default -> command.label() + state;
        };
    }
}
