package jiffy.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.edit.Edit;
import jiffy.edit.Step;
import jiffy.engine.Animation;
import jiffy.files.disk.Locations;
import jiffy.game.ActionLocation;
import jiffy.game.GameFiles;
import jiffy.game.SoundFile;
import jiffy.game.SpriteComposer;
import jiffy.game.UnitIni;
import jiffy.io.Progress;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.read.document.FrameRange;
import jiffy.write.export.Export;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code jiffy export}. */
@Command(
        description =
                "Write each file as GIF, APNG, MP4, WebM, PNGs, PCXs, a sprite sheet, a storyboard, FLC, FLI, a palette or WAV.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ExportCommand extends FileCommand {

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "TARGET",
            description = "The file to write, or - for standard output; for several inputs, a folder.")
    private String target = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of ${COMPLETION-CANDIDATES}. By default, TARGET's extension; .json is a sheet.",
            completionCandidates = FormatNames.class)
    private @Nullable ExportFormat format;

    @Option(names = "--clip", paramLabel = "NAME", description = "Only this clip, by name or by number from 0.")
    private @Nullable String clip;

    @Option(
            names = "--frames",
            paramLabel = "LIST",
            description = "Only these frames, numbered as in framemd5: 7, 7-20, 7- to the end, or a list "
                    + EditOptions.LIST_HELP + ".")
    private String frames = "0-";

    @Mixin
    private final EditOptions editOptions = new EditOptions();

    @Option(
            names = "--scale",
            paramLabel = "N",
            description = "Enlarge by a whole number. Video is otherwise enlarged to fit Full HD.")
    private int scale = 1;

    @Option(names = "--shrink", paramLabel = "N", description = "Keep only every Nth pixel across and down.")
    private int shrink = 1;

    @Option(names = "--true-shape", description = "Stretch to the file's pixel shape: 320x200 becomes 320x240.")
    private boolean trueShape;

    @Mixin
    private final ColourOptions colours = new ColourOptions();

    @Mixin
    private final TimingOptions timingOptions = new TimingOptions();

    @Option(
            names = {"--each-clip", "--per-clip"},
            description = "Write a file for each clip, named after it.")
    private boolean eachClip;

    @Option(
            names = "--audio",
            paramLabel = "FILE",
            description = "Use this sound file as the track, for MP4, WebM and WAV.")
    private @Nullable String audio;

    private @Nullable SoundFile sound;

    @Option(names = "--force", description = "Replace existing files. An input is never replaced.")
    private boolean force;

    ExportCommand(Terminal terminal) {
        super(terminal);
    }

    /** The values of {@code --format}, for the help and for a shell's completion. */
    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(ExportFormat.values()).map(ExportFormat::id).iterator();
        }
    }

    @Override
    Outcome run(InputSearch search) {
        if (scale < 1) {
            throw usageError("--scale must be 1 or more");
        }
        if (shrink < 1 || shrink > ExportOptions.MAX_SHRINK) {
            throw usageError("--shrink must be from 1 to " + ExportOptions.MAX_SHRINK);
        }
        List<Input> found = search.all();
        boolean hasOthers = found.stream()
                .anyMatch(input -> !FileNames.extension(input.location().name()).equals("ini"));
        List<Input> inputs =
                found.stream().flatMap(input -> withActions(input, hasOthers)).toList();
        Job job = new Job(inputs);
        return colours.load(this) && loadSound() ? Batch.write(terminal, job, job.policy, inputs) : Outcome.REFUSED;
    }

    @Override
    @Nullable
    Path outputFolder() {
        return existingFolder(target);
    }

    /** A unit's INI stands for its actions; or in a folder for nothing, since their files are found there too. */
    private static Stream<Input> withActions(Input input, boolean amongOthers) {
        try {
            List<Input> actions = UnitIni.read(input.location()).stream()
                    .flatMap(unit -> unit.actions().stream())
                    .map(action -> new Input(
                            input.label() + "!/" + action.name(),
                            new ActionLocation(input.location(), action.name()),
                            input.inFolder(),
                            true))
                    .toList();
            return actions.isEmpty()
                    ? Stream.of(input)
                    : amongOthers && input.inFolder() != null ? Stream.empty() : actions.stream();
        } catch (IOException unreadable) {
            return Stream.of(input); // Opening it says why.
        }
    }

    /** False if the sound file was refused, which has then been printed. */
    private boolean loadSound() {
        try {
            sound = audio == null ? null : SoundFile.read(Locations.parse(audio, terminal.in()), done -> {});
            return true;
        } catch (IOException refused) {
            terminal.printError(audio + ": " + Wording.causeOf(refused));
            return false;
        }
    }

    private boolean isPiped() {
        return target.equals(PipedTarget.ARGUMENT);
    }

    private ExportTargets targets(List<Input> inputs) {
        try {
            Path path = FileNames.path(target);
            if (isPiped()) {
                if (format == null || inputs.size() > 1) {
                    throw usageError("To write to standard output, give one input and a --format");
                }
                if (terminal.interactive()) {
                    throw usageError("Standard output is a terminal; redirect it to a file or a pipe");
                }
                return ExportTargets.single(path, format, inputs.get(0));
            }
            boolean folder = inputs.size() > 1
                    || inputs.get(0).inFolder() != null
                    || (inputs.get(0).searched()
                            && FileNames.extension(FileNames.name(path)).isEmpty())
                    || target.endsWith("/")
                    || Files.isDirectory(path);
            if (folder && (format == null || Files.isRegularFile(path))) {
                throw usageError(
                        "To export into a folder, as several files need, give a folder as TARGET and a --format");
            }
            ExportFormat chosen = format != null
                    ? format
                    : ExportFormat.ofFile(path)
                            .orElseThrow(
                                    () -> usageError("The extension of '" + target + "' names no format; use one of "
                                            + ExportFormat.extensions() + ", or give --format"));
            return folder
                    ? ExportTargets.inFolder(path, chosen, inputs)
                    : ExportTargets.single(path, chosen, inputs.get(0));
        } catch (IOException invalid) {
            throw usageError(target + ": " + Wording.causeOf(invalid));
        }
    }

    private final class Job implements Batch.Job {
        private final FrameSelection selection =
                new FrameSelection(clip, EditOptions.parseList("--frames", frames, ExportCommand.this::usageError));
        private final Optional<Step> crop = editOptions.crop(ExportCommand.this::usageError);
        private final ExportTiming timing =
                timingOptions.toTiming(ExportCommand.this, editOptions.every(ExportCommand.this::usageError));

        private final WritePolicy policy = new WritePolicy(any -> force);
        private final ExportTargets targets;

        Job(List<Input> inputs) {
            targets = targets(inputs);

            for (Input input : inputs) {
                // One input's target may be what belongs to a later input, which would be opened too late.
                if (force && inputs.size() > 1) {
                    GameFiles.protect(input.location(), colours.view(), policy);
                } else {
                    input.location().file().ifPresent(policy::protect);
                }
            }
        }

        @Override
        public Report process(Input input, Progress progress) throws IOException {
            try (Animation stored = GameFiles.open(input.location(), colours.view());
                    Animation sounding = sound == null ? stored.share() : sound.addTo(stored);
                    Animation animation = edited(sounding)) {
                Document document = stored.document();
                List<String> notes = new ArrayList<>();
                PaletteOverrides own = colours.overridesFor(document, notes);
                boolean auto = scale == 1 && shrink == 1 && targets.format().holds(FormatWriter.Feature.AUTO_SCALE);
                ExportOptions options = new ExportOptions(
                        selection.isRange() ? selection.within(document.timeline()) : null,
                        auto ? ExportOptions.AUTO_SCALE : scale,
                        trueShape,
                        own,
                        timing,
                        eachClip,
                        colours.background(),
                        shrink);
                Export export = new Export(animation, targets.format(), options, targets.prepare(input, policy));
                notes.addAll(isPiped() ? pipe(export, progress) : export.run(policy, progress));
                List<String> errors =
                        new ArrayList<>(notes.stream().map(input::message).toList());
                Path first = export.targets().get(0);
                if (ExportFormat.ofFile(first).isPresent() && !export.format().matchesExtension(first)) {
                    errors.add(input.message(
                            "The target's extension is another format's; it holds what --format asked for."));
                }
                errors.addAll(input.warningsOf(document));
                return new Report(
                        Outcome.of(document),
                        isPiped() ? "" : input.displayLabel() + " -> " + export.destination(),
                        errors);
            }
        }

        /** A list of frames and a region are steps of an edit, which is then exported as any file is. */
        private Animation edited(Animation animation) throws IOException {
            if ((selection.isRange() && crop.isEmpty()) || animation.document().frameCount() == 0) {
                return animation.share();
            }
            boolean keepsForm = animation.document().extras().sprite() != null
                    && SpriteComposer.of(animation.document()).isEmpty();
            Edit edit = !selection.isRange()
                    ? selection.editOf(animation)
                    : keepsForm
                            ? Edit.of(animation)
                            : Edit.ofRanges(
                                    animation,
                                    animation.timeline().clips().stream()
                                            .map(FrameRange::of)
                                            .toList());
            return crop.orElse(same -> same).apply(edit).open();
        }

        private List<String> pipe(Export export, Progress progress) throws IOException {
            if (export.targets().size() > 1) {
                throw new IOException("This export makes several files, and standard output takes one.");
            }
            try (PipedTarget piped = new PipedTarget("stdout." + export.format().extension())) {
                List<String> notes = new Export(export.animation(), export.format(), export.options(), piped.path())
                        .run(policy, progress);
                piped.sendTo(terminal);
                return notes;
            }
        }

        @Override
        public boolean hasTotals() {
            return true;
        }

        @Override
        public Report refuse(Input input, String cause) {
            return new Report(Outcome.REFUSED, "", List.of(input.message("not exported: " + cause)));
        }
    }
}
