package jiffy.cli;

import java.util.function.Function;
import jiffy.model.Delay;
import jiffy.play.playback.Direction;
import jiffy.play.playback.FrameRate;
import jiffy.play.playback.PlayMode;
import jiffy.write.export.frames.ExportTiming;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code export} that set the order and pace of frames. */
final class TimingOptions {
    @Option(names = "--fps", paramLabel = "RATE", description = "Use this frame rate instead of the file's delays.")
    private @Nullable String fps;

    @Option(names = "--speed", paramLabel = "FACTOR", description = "Play faster or slower, from 0.1 to 8 times.")
    private double speed = 1;

    @Option(names = "--reverse", description = "Write the frames last to first.")
    private boolean reverse;

    @Option(names = "--back-and-forth", description = "Write the frames forward and then back.")
    private boolean backAndForth;

    @Option(
            names = {"--once", "--play-once"},
            description = "Make a GIF or APNG that does not repeat.")
    private boolean once;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Write the frames this many times in a row, as a short video needs.")
    private int repeats = 1;

    ExportTiming toTiming(FileCommand command, int every) {
        if (repeats < 1 || repeats > ExportTiming.MAX_REPEATS) {
            throw command.usageError("--repeat must be from 1 to " + ExportTiming.MAX_REPEATS);
        }
        if (!(speed >= PlayMode.MIN_SPEED && speed <= PlayMode.MAX_SPEED)) {
            throw command.usageError("--speed must be from 0.1 to 8");
        }
        if (reverse && backAndForth) {
            throw command.usageError("Give --reverse or --back-and-forth, not both");
        }

        return new ExportTiming(
                parseFps(fps, command::usageError),
                speed,
                reverse ? Direction.REVERSE : backAndForth ? Direction.BACK_AND_FORTH : Direction.FORWARD,
                !once,
                repeats,
                every);
    }

    /** The delay that an {@code --fps} flag asks for, or null if there is none. */
    static @Nullable Delay parseFps(@Nullable String fps, Function<String, RuntimeException> usageError) {
        return fps == null
                ? null
                : FrameRate.parse(fps).orElseThrow(() -> usageError.apply("--fps must be " + FrameRate.RANGE_TEXT));
    }
}
