package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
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
import jiffy.read.document.Limits;
import jiffy.read.format.Formats;
import jiffy.vga.Palettes;
import jiffy.write.make.InputKinds;
import jiffy.write.make.Make;
import jiffy.write.make.MakeOptions;
import jiffy.write.make.input.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code jiffy make}. */
@Command(
        description = "Make a FLIC from pictures, a GIF, a video, another FLIC, a sprite sheet or a storyboard.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class MakeCommand implements Callable<Integer>, Batch.Job {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description =
                    "Pictures or a folder of them; an animated GIF or PNG; a video; FLICs; a folder or a FLIC for each of a unit's directions; a sheet's JSON; or a FLICster FXM.")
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
            names = "--form",
            paramLabel = "NAME",
            description = "Write a game's form with no original: ${COMPLETION-CANDIDATES}.",
            completionCandidates = FormNames.class)
    private @Nullable String form;

    @Option(names = "--size", paramLabel = "WxH", description = "Fit the pictures inside this size, and pad them.")
    private @Nullable String size;

    @Option(names = "--crop", description = "With --size, fill it and cut off what sticks out.")
    private boolean crop;

    @Option(
            names = "--fps",
            paramLabel = "RATE",
            description =
                    "The frame rate. By default the original's or the input's delays, or else 10. A video keeps its length.")
    private @Nullable String fps;

    @Option(
            names = "--palette",
            paramLabel = "FILE",
            description = "Use only the colours of this palette or indexed picture.")
    private @Nullable String palette;

    @Option(
            names = {"--colours", "--colors"},
            paramLabel = "N",
            description = "Use only the first N entries of the palette.")
    private int colourCount = Palettes.SIZE;

    @Option(
            names = {"--key-colour", "--key-color"},
            paramLabel = "RRGGBB",
            description = "Keep this colour exact, and let no other become it.")
    private @Nullable String keyColour;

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

    /** The values of {@code --form}, for the help. */
    static final class FormNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Formats.namedForms().keySet().iterator();
        }
    }

    @Override
    public Integer call() {
        FileCommand.refuseUnknownOptions(requireNonNull(spec), arguments);
        arguments = Wildcards.expand(arguments);
        List<Location> sources = arguments.stream().map(this::locate).toList();
        try {
            Path path = FileNames.path(target);
            String extension = FileNames.extension(FileNames.name(path));
            if (isPiped() && terminal.interactive()) {
                throw usageError("Standard output is a terminal; redirect it to a file or a pipe");
            }
            if (!isPiped()
                    && like == null
                    && form == null
                    && !InputKinds.recordsForm(sources.get(0))
                    && !MakeOptions.EXTENSIONS.contains(extension)) {
                throw usageError("The extension of '" + target
                        + "' names no kind of FLIC; use .flc, .fli, .flh or .flt, or give --like");
            }

            Location original = like == null ? null : locate(like);

            Delay delay = TimingOptions.parseFps(fps, this::usageError);
            make = new Make(
                    sources,
                    new MakeOptions(
                            extension,
                            original,
                            parseForm(),
                            delay,
                            parseColours(),
                            parseOffset(),
                            parseSize(),
                            "--size"),
                    path);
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

    private @Nullable String parseForm() {
        if (form != null && like != null) {
            throw usageError("Give --like or --form, not both");
        }
        if (form != null && !Formats.namedForms().containsKey(form)) {
            throw usageError("--form must be one of " + String.join(", ", new FormNames()));
        }
        return form;
    }

    private MakeOptions.Colours parseColours() {
        if (colourCount < 2 || colourCount > Palettes.SIZE) {
            throw usageError("--colours must be from 2 to 256");
        }
        return new MakeOptions.Colours(
                palette == null ? null : locate(palette),
                dither,
                colourCount,
                ColourOptions.parseColour("--key-colour", keyColour, this::usageError));
    }

    private MakeOptions.@Nullable Size parseSize() {
        if (size == null && !crop) {
            return null;
        }
        Matcher pair = Pattern.compile("(\\d{1,5})[xX×](\\d{1,5})").matcher(Objects.requireNonNullElse(size, ""));
        if (!pair.matches()) {
            throw usageError(
                    size == null ? "--crop needs a --size" : "--size must be a width and a height, such as 320x200");
        }
        MakeOptions.Size asked =
                new MakeOptions.Size(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)), crop);
        if (!Limits.allowsPicture(asked.width(), asked.height())) {
            throw usageError("--size must be from 1x1 to " + Limits.PICTURE_LIMIT_TEXT);
        }
        return asked;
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
            Notes notes = new Make(job.sources(), job.options(), piped == null ? job.target() : piped.path())
                    .run(policy, progress);
            if (piped != null) {
                piped.sendTo(terminal);
            }
            String sources = SafeText.of(arguments.size() == 1 ? arguments.get(0) : arguments.size() + " inputs");
            return new Report(
                    notes.damage().isEmpty() ? Outcome.WHOLE : Outcome.DAMAGED,
                    isPiped() ? "" : sources + " -> " + output.displayLabel(),
                    notes.all().stream().map(output::message).toList());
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
