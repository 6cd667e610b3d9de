package jiffy.write.make;

import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jiffy.engine.ExternalPalette;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.staging.ExistingFilesException;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.WritePolicy;
import jiffy.read.form.FlicForm;
import jiffy.read.form.GameColours;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import jiffy.write.flic.FlicDelays;
import jiffy.write.flic.FlicSaver;
import jiffy.write.flic.FlicWriter;
import jiffy.write.make.indices.SpriteResizer;
import jiffy.write.make.input.Fit;
import jiffy.write.make.input.FrameMatcher;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.Notes;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;
import jiffy.write.make.input.Resampler;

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
            InputKinds.Opened opened = InputKinds.open(sources, FormResolver.wantedBy(options, like), inputs);
            PictureSequence read = FormResolver.unstretched(opened.pictures(), options, like, inputs);
            if (like != null && !opened.files().isEmpty()) {
                read = FrameMatcher.match(read, opened.files(), like, inputs);
            }
            Fit fit = FormResolver.fitFor(options, like, read.original()).orElse(null);
            PictureSequence sequence = fit == null ? read : Resampler.fitted(read, fit, inputs);
            FlicWriter.checkFrameCount(sequence.count());
            FormResolver resolver = new FormResolver(sequence, options, like, notes.remarks());
            FlicForm form = resolver.form();
            checkColours(form);
            FlicDelays delays = FlicDelays.uniformIfPossible(form, resolver.delays(), notes.remarks());
            boolean resized = sequence.width() != read.width() || sequence.height() != read.height();
            // A sprite gets its indices first, and is resized by what they mean.
            GameColours game = form.profile().colours().game();
            SpriteResizer resizer = fit == null || !resized || game == null
                    ? null
                    : new SpriteResizer(
                            new Dimension(read.width(), read.height()),
                            Resampler.placeOf(read, fit),
                            fit.frame().getSize(),
                            game);
            PictureSequence pictures = resizer == null ? sequence : read;
            boolean repainted = opened.canBeRepainted() && (resizer != null || !resized);
            try (StagedFiles files = policy.stage(List.of(target))) {
                PictureSequence.Pictures scanPass = visitor -> pictures.forEach(progress, 0, SCAN_SHARE, visitor);
                Conversion conversion = new Conversion(
                        new Conversion.Plan(pictures, like, given, options.colours(), repainted),
                        form,
                        scanPass,
                        notes);
                FlicSaver.Frames frames = sink -> pictures.forEach(progress, SCAN_SHARE, 1, (position, picture) -> {
                    byte[] pixels = conversion.pixelsOf(position, picture);
                    sink.add(
                            position,
                            resizer == null ? pixels : resizer.resize(pixels, conversion.palette()),
                            conversion.palette());
                });
                new FlicSaver(conversion.form(), sequence.width(), sequence.height(), delays)
                        .write(frames, files, target, notes.remarks());
                conversion.finish();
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
