package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jiffy.files.disk.DiskLocation;
import jiffy.files.disk.Locations;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.io.Progress;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.write.make.InputKinds;
import jiffy.write.make.Make;
import jiffy.write.make.MakeOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code jiffy make}. */
@Command(
        description = "Make a FLIC from pictures, a GIF, a sprite sheet or a storyboard.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class MakeCommand implements Callable<Integer>, Batch.Job {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description =
                    "PNG, PCX or BMP files or a folder of them; an animated GIF; a sheet's JSON; or a FLICster FXM.")
    private List<String> arguments = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "TARGET",
            description =
                    "The file to write: .flc, .fli, .flh (high colour) or .flt (true colour); or - for standard output.")
    private String target = "";

    @Option(
            names = "--like",
            paramLabel = "ORIGINAL",
            description = "Write in this file's form, with its clips, offset, pixel shape and delays.")
    private @Nullable String like;

    @Option(
            names = "--fps",
            paramLabel = "RATE",
            description = "The frame rate. By default the original's or the input's delays, or else 10.")
    private @Nullable String fps;

    @Option(
            names = "--palette",
            paramLabel = "FILE",
            description = "Use only the colours of this palette or indexed picture.")
    private @Nullable String palette;

    @Option(names = "--dither", description = "Where colours must be reduced, mix them in an ordered pattern.")
    private boolean dither;

    @Option(names = "--offset", paramLabel = "X,Y", description = "Put a unit's frames at this place on its canvas.")
    private @Nullable String offset;

    @Option(names = "--force", description = "Replace an existing file. An input is never replaced.")
    private boolean force;

    @Spec
    private @Nullable CommandSpec spec;

    private final WritePolicy policy = new WritePolicy(any -> force);
    private @Nullable Make make;

    MakeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FileCommand.refuseUnknownOptions(requireNonNull(spec), arguments);
        List<Location> sources = arguments.stream().map(this::locate).toList();
        try {
            Path path = FileNames.path(target);
            String extension = FileNames.extension(FileNames.name(path));
            if (isPiped() && terminal.interactive()) {
                throw usageError("Standard output is a terminal; redirect it to a file or a pipe");
            }
            if (!isPiped()
                    && like == null
                    && !InputKinds.recordsForm(sources.get(0))
                    && !MakeOptions.EXTENSIONS.contains(extension)) {
                throw usageError("The extension of '" + target
                        + "' names no kind of FLIC; use .flc, .fli, .flh or .flt, or give --like");
            }

            Location original = like == null ? null : locate(like);
            Location colours = palette == null ? null : locate(palette);
            Delay delay = TimingOptions.parseFps(fps, this::usageError);
            make = new Make(sources, new MakeOptions(extension, original, delay, colours, dither, parseOffset()), path);
            return Batch.write(terminal, this, policy, List.of(new Input(target, new DiskLocation(path), null, false)))
                    .status();
        } catch (IOException invalid) {
            throw usageError(target + ": " + Wording.causeOf(invalid));
        }
    }

    private boolean isPiped() {
        return target.equals(PipedTarget.ARGUMENT);
    }

    private Location locate(String argument) {
        return GameFiles.resolve(Locations.parse(argument, terminal.in()));
    }

    private MakeOptions.@Nullable Offset parseOffset() {
        if (offset == null) {
            return null;
        }
        Matcher pair = Pattern.compile("(-?\\d{1,5}), ?(-?\\d{1,5})").matcher(offset);
        if (!pair.matches()) {
            throw usageError("--offset must be two whole numbers, such as 70,55");
        }
        return new MakeOptions.Offset(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)));
    }

    @Override
    public Report process(Input output, Progress progress) throws IOException {
        Make job = requireNonNull(make);

        try (PipedTarget piped = isPiped() ? new PipedTarget("stdout") : null) {
            List<String> notes = new Make(job.sources(), job.options(), piped == null ? job.target() : piped.path())
                    .run(policy, progress)
                    .all();
            if (piped != null) {
                piped.sendTo(terminal);
            }
            String sources = SafeText.of(arguments.size() == 1 ? arguments.get(0) : arguments.size() + " inputs");
            return new Report(
                    Outcome.WHOLE,
                    isPiped() ? "" : sources + " -> " + output.displayLabel(),
                    notes.stream().map(output::message).toList());
        }
    }

    @Override
    public Report refuse(Input output, String cause) {
        return new Report(Outcome.REFUSED, "", List.of(output.message("not made: " + cause)));
    }

    private ParameterException usageError(String sentence) {
        return new ParameterException(requireNonNull(spec).commandLine(), sentence);
    }
}
