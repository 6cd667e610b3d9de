package jiffy.write.make;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jiffy.engine.ExternalPalette;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.staging.ExistingFilesException;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.StagedOutput;
import jiffy.io.staging.WritePolicy;
import jiffy.read.form.FlicForm;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import jiffy.write.flic.FlicDelays;
import jiffy.write.flic.FlicWriter;
import jiffy.write.make.input.Fit;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.Notes;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;
import jiffy.write.make.input.Resampler;
import jiffy.write.make.input.Wanted;

/** Makes one FLIC. The target is written whole, or not touched. */
public record Make(List<Location> sources, MakeOptions options, Path target) {
    /** The share of the work that goes to looking at the colours, before any frame is written. */
    private static final double SCAN_SHARE = 0.4;

    /**
     * Writes the target, and returns what the user should know about it.
     *
     * @throws ExistingFilesException if it exists, and the policy does not allow it to be replaced
     */
    public Notes run(WritePolicy policy, Progress progress) throws IOException {
        Notes notes = new Notes();
        try (InputFiles inputs = new InputFiles(policy, notes, progress)) {
            Original like = options.like() == null ? null : Original.read(options.like(), inputs);
            Location paletteFile = options.colours().palette();
            ExternalPalette given = paletteFile == null
                    ? null
                    : inputs.withFileName(paletteFile, () -> ExternalPalette.read(paletteFile));
            notes.remarks().addAll(given == null ? List.of() : given.notes());
            InputKinds.Opened opened = InputKinds.open(
                    sources,
                    new Wanted(
                            like,
                            options.delay(),
                            FormResolver.fitFor(options, like, null).orElse(null)),
                    inputs);
            PictureSequence read = opened.pictures();
            Fit fit = FormResolver.fitFor(options, like, read.original()).orElse(null);
            PictureSequence sequence = fit == null ? read : Resampler.fitted(read, fit, inputs);
            boolean repainted =
                    opened.canBeRepainted() && sequence.width() == read.width() && sequence.height() == read.height();
            FlicWriter.checkFrameCount(sequence.count());
            FormResolver resolver = new FormResolver(sequence, options, like, notes.remarks());
            FlicForm form = resolver.form();
            checkColours(form);
            FlicDelays delays = FlicDelays.uniformIfPossible(form, resolver.delays(), notes.remarks());
            try (StagedFiles files = policy.stage(List.of(target))) {
                PictureSequence.Pictures scanPass = visitor -> sequence.forEach(progress, 0, SCAN_SHARE, visitor);
                Conversion conversion = new Conversion(
                        new Conversion.Plan(sequence, like, given, options.colours(), repainted),
                        form,
                        scanPass,
                        notes);
                try (StagedOutput out = files.open(target)) {
                    FlicWriter writer =
                            new FlicWriter(conversion.form(), sequence.width(), sequence.height(), delays.speed(), out);
                    int clipLength = sequence.count() / form.directions();
                    sequence.forEach(progress, SCAN_SHARE, 1, (position, picture) -> {
                        writer.add(
                                conversion.pixelsOf(position, picture),
                                conversion.palette(),
                                delays.ownDelay(position));
                        if ((position + 1) % clipLength == 0) {
                            writer.endClip();
                        }
                    });
                    writer.finish();
                    writer.noteIncompatibilities(notes.remarks());
                }
                conversion.noteLostMeanings();
                // The target may be the original that a sheet found, which would be copied if it were still open.
                inputs.closeAll();
                progress.report(1);
                files.commit();
            }
        }
        return notes;
    }

    private void checkColours(FlicForm form) throws IOException {
        MakeOptions.Colours colours = options.colours();
        String subject = "A " + form.profile().description();
        if (form.format() != PixelFormat.INDEXED && (colours.palette() != null || colours.count() < Palettes.SIZE)) {
            throw new IOException(
                    subject + " has no palette, so none can be " + (colours.palette() != null ? "given." : "limited."));
        }
        if (form.profile().isSprite() && colours.isLimited()) {
            throw new IOException(subject
                    + " has its own rules for its palette and its background, so it takes no limit and no key colour.");
        }
        if (form.profile().colours().blackIsClear() && colours.key().orElse(0) != 0) {
            throw new IOException(subject + " has black as its key colour, and can have no other.");
        }
    }
}
