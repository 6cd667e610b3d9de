package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.edit.ColourSteps;
import jiffy.edit.Colours;
import jiffy.edit.Edit;
import jiffy.edit.FrameSteps;
import jiffy.edit.Recolouring;
import jiffy.edit.Step;
import jiffy.engine.Animation;
import jiffy.engine.ExternalPalette;
import jiffy.files.disk.DiskLocation;
import jiffy.files.disk.Locations;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.game.UnitIni;
import jiffy.io.Progress;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.read.document.FrameRange;
import jiffy.vga.Palettes;
import jiffy.write.edit.EditSaver;
import jiffy.write.edit.Insertion;
import jiffy.write.edit.UnitEditor;
import jiffy.write.export.ExportFormat;
import jiffy.write.make.MakeOptions;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.Notes;
import jiffy.write.make.input.StillPictures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code jiffy edit}. */
@Command(
        description = "Cut, join, retime, crop or recolour FLICs, and keep every index and the first one's form.",
        footer =
                "%nFrames are numbered from 0 through the joined inputs, before any cutting; in a unit, within each direction.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class EditCommand implements Callable<Integer>, Batch.Job {
    private static final Pattern COLOUR = Pattern.compile("(\\d{1,3})(?:-(\\d{1,3}))?=#?(\\p{XDigit}{6})");

    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "FLICs and pictures to join; or a unit's INI, for all its actions.")
    private List<String> arguments = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "TARGET",
            description = "The file to write, or - for standard output; for a unit's INI, a folder.")
    private String target = "";

    @Option(
            names = "--frames",
            paramLabel = "LIST",
            description = "These frames in this order, " + EditOptions.LIST_HELP + ".")
    private String frames = "0-";

    @Mixin
    private final EditOptions shared = new EditOptions();

    @Option(
            names = "--delay",
            paramLabel = "FRAMES=MS",
            description = "Show these frames for so long; may be repeated.")
    private List<String> delays = new ArrayList<>();

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "I=RRGGBB",
            description = "Give an entry a colour, or with A-B=RRGGBB tint a range; may be repeated.")
    private List<String> colours = new ArrayList<>();

    @Option(
            names = "--palette",
            paramLabel = "FILE",
            description = "Give all entries this palette's colours. They go on cycling and fading.")
    private @Nullable String palette;

    @Option(names = "--fade-in", paramLabel = "N", description = "Fade the first N frames from black.")
    private int fadeIn;

    @Option(names = "--fade-out", paramLabel = "N", description = "Fade the last N frames to black.")
    private int fadeOut;

    @Option(names = "--force", description = "Replace existing files. An input is never replaced.")
    private boolean force;

    @Spec
    private @Nullable CommandSpec spec;

    private final WritePolicy policy = new WritePolicy(any -> force);
    private final List<Recolouring.EntryChange> changes = new ArrayList<>();
    private Step frameSteps = edit -> edit;

    EditCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FileCommand.refuseUnknownOptions(requireNonNull(spec), arguments);
        arguments = Wildcards.expand(arguments);
        if (arguments.size() > Edit.MAX_SOURCES) {
            throw usageError("At most 1,000 inputs can be joined; 'jiffy make' takes a folder of pictures");
        }
        if (isPiped() && terminal.interactive()) {
            throw usageError("Standard output is a terminal; redirect it to a file or a pipe");
        }
        colours.forEach(colour -> changes.add(parseColour(colour)));
        frameSteps = parseFrameSteps();
        try {
            return Batch.write(
                            terminal,
                            this,
                            policy,
                            List.of(new Input(target, new DiskLocation(FileNames.path(target)), null, false)))
                    .status();
        } catch (IOException invalid) {
            throw usageError(target + ": " + Wording.causeOf(invalid));
        }
    }

    private boolean isPiped() {
        return target.equals(PipedTarget.ARGUMENT);
    }

    /** Delays come first, since they count the frames as they were, and fades last, since they are of the result. */
    private Step parseFrameSteps() {
        Step steps = edit -> edit;
        for (String delay : delays) {
            String[] parts = delay.split("=", -1);
            int millis = parts.length == 2 && parts[1].matches("\\d{1,5}") ? Integer.parseInt(parts[1]) : 0;
            if (millis < 1 || millis > FrameSteps.MAX_DELAY_MILLIS) {
                throw usageError("--delay must be frames and a time from 1 to 65535 ms, such as 7=2000 or 0-=50");
            }
            steps = steps.then(FrameSteps.delay(
                    EditOptions.parseList("--delay", parts[0], this::usageError), Delay.ofMillis(millis)));
        }
        if (fadeIn < 0 || fadeOut < 0) {
            throw usageError("A fade must be a number of frames");
        }
        return steps.then(FrameSteps.choose(EditOptions.parseList("--frames", frames, this::usageError)))
                .then(FrameSteps.thin(shared.every(this::usageError)))
                .then(shared.crop(this::usageError).orElse(edit -> edit))
                .then(fade(fadeIn, true))
                .then(fade(fadeOut, false));
    }

    private static Step fade(int count, boolean in) {
        return edit -> {
            if (count > edit.length()) {
                throw new IOException(
                        "A fade of " + count + " frames is longer than the " + edit.length() + " that there are.");
            }
            return count == 0
                    ? edit
                    : ColourSteps.fade(new FrameRange(in ? 0 : edit.length() - count, count), in)
                            .apply(edit);
        };
    }

    private Recolouring.EntryChange parseColour(String text) {
        Matcher parts = COLOUR.matcher(text);
        int first = parts.matches() ? Integer.parseInt(parts.group(1)) : Palettes.SIZE;
        int last = first < Palettes.SIZE && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : first;
        if (last >= Palettes.SIZE || last < first) {
            throw usageError(
                    "--colour must be an entry or a range from 0 to 255 and a colour, such as 7=FF8000 or 16-31=FF8000");
        }
        int rgb = Integer.parseInt(parts.group(3), 16);
        return Recolouring.EntryChange.of(
                first, last, parts.group(2) == null ? old -> rgb : old -> Colours.tinted(old, rgb));
    }

    @Override
    public Report process(Input output, Progress progress) throws IOException {
        Notes notes = new Notes();
        List<Location> inputs = arguments.stream().map(this::locate).toList();
        try (InputFiles files = new InputFiles(policy, notes, progress)) {
            Step steps = colourSteps(files, notes).then(frameSteps);
            Optional<UnitIni> unit = files.withFileName(inputs.get(0), () -> UnitIni.read(inputs.get(0)));
            if (unit.isPresent() && (inputs.size() > 1 || isPiped())) {
                throw new IOException("A unit's INI must be the only input, and its target a folder.");
            }
            notes.addAll(
                    unit.isPresent()
                            ? UnitEditor.write(unit.get(), steps, FileNames.path(target), policy, progress)
                            : save(fitted(steps.apply(joined(inputs, files, notes)), notes), progress));
        }
        String sources = SafeText.of(arguments.size() == 1 ? arguments.get(0) : arguments.size() + " inputs");
        return new Report(
                notes.damage().isEmpty() ? Outcome.WHOLE : Outcome.DAMAGED,
                isPiped() ? "" : sources + " -> " + output.displayLabel(),
                notes.all().stream().map(output::message).toList());
    }

    private Step colourSteps(InputFiles files, Notes notes) throws IOException {
        List<Recolouring.EntryChange> all = new ArrayList<>(changes);
        if (palette != null) {
            Location file = locate(palette);
            ExternalPalette given = files.withFileName(file, () -> ExternalPalette.read(file));
            notes.remarks().addAll(given.notes());
            all.add(0, Recolouring.EntryChange.of(given));
        }
        return all.isEmpty() ? edit -> edit : ColourSteps.recolourAll(all, done -> files.checkCancelled());
    }

    /** The first FLIC gives the form, even if a picture comes before it. */
    private static Edit joined(List<Location> inputs, InputFiles files, Notes notes) throws IOException {
        int first = 0;
        while (first < inputs.size() - 1 && StillPictures.isPicture(inputs.get(first))) {
            first++;
        }
        Location base = inputs.get(first);
        Edit edit =
                files.withFileName(base, () -> Edit.of(files.closeLater(GameFiles.open(base, SpriteView.AS_STORED))));
        Delay delay = FrameSteps.usualDelay(edit);
        int own = edit.length();
        for (int i = 0; i < inputs.size(); i++) {
            if (i != first) {
                Animation added = files.closeLater(
                        Insertion.open(inputs.get(i), edit, base, delay, notes, done -> files.checkCancelled()));
                edit = FrameSteps.insert(i < first ? edit.length() - own : edit.length(), added)
                        .apply(edit);
            }
        }
        return edit;
    }

    private static Edit fitted(Edit edit, Notes notes) throws IOException {
        Edit fitted = FrameSteps.fitToForm().apply(edit);
        if (!fitted.frames().equals(edit.frames())) {
            notes.remarks()
                    .add("A " + edit.form().profile().description() + " has one speed, so every frame lasts "
                            + Wording.decimal(
                                    1000 * fitted.frames().get(0).delay().seconds(), 1)
                            + " ms, and longer ones are repeated.");
        }
        return fitted;
    }

    private Notes save(Edit edit, Progress progress) throws IOException {
        try (PipedTarget piped = isPiped() ? new PipedTarget("stdout") : null) {
            Path path = piped == null ? FileNames.path(target) : piped.path();
            String extension = FileNames.extension(FileNames.name(path));
            if (ExportFormat.ofFile(path).isPresent() && !MakeOptions.EXTENSIONS.contains(extension)) {
                throw new IOException("An edit is saved as a FLIC; 'jiffy export' makes a "
                        + extension.toUpperCase(Locale.ROOT) + " of that.");
            }
            Notes notes = EditSaver.save(edit, path, policy, progress);
            if (MakeOptions.EXTENSIONS.contains(extension)
                    && !extension.equals(edit.form().extension())) {
                notes.remarks()
                        .add("The file is a " + edit.form().profile().description()
                                + " like the first input, whatever its extension says.");
            }
            if (piped != null) {
                piped.sendTo(terminal);
            }
            return notes;
        }
    }

    private Location locate(String argument) {
        return GameFiles.resolve(Locations.parse(argument, terminal.in()));
    }

    @Override
    public Report refuse(Input output, String cause) {
        return new Report(Outcome.REFUSED, "", List.of(output.message("not written: " + cause)));
    }

    private ParameterException usageError(String sentence) {
        return new ParameterException(requireNonNull(spec).commandLine(), sentence);
    }
}
