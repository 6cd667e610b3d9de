package jiffy.write.make;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jiffy.engine.ExternalPalette;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.staging.ExistingFilesException;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.StagedOutput;
import jiffy.io.staging.WritePolicy;
import jiffy.read.form.FlicForm;
import jiffy.vga.PixelFormat;
import jiffy.write.flic.FlicDelays;
import jiffy.write.flic.FlicWriter;
import jiffy.write.make.indices.DirectColourConverter;
import jiffy.write.make.indices.FrameConverter;
import jiffy.write.make.indices.IndexRules;
import jiffy.write.make.indices.PaletteMapper;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;

/** Makes one FLIC. The target is written whole, or not touched. */
public record Make(List<Location> sources, MakeOptions options, Path target) {
    /** The share of the work that goes to looking at the colours, before any frame is written. */
    private static final double SCAN_SHARE = 0.4;

    /**
     * Writes the target, and returns what the user should know about it.
     *
     * @throws ExistingFilesException if it exists, and the policy does not allow it to be replaced
     */
    public List<String> run(WritePolicy policy, Progress progress) throws IOException {
        Set<String> notes = new LinkedHashSet<>();
        try (InputFiles inputs = new InputFiles(policy, notes, progress)) {
            Original like = options.like() == null ? null : Original.read(options.like(), inputs);
            Location paletteFile = options.palette();
            ExternalPalette given = paletteFile == null
                    ? null
                    : inputs.withFileName(paletteFile, () -> ExternalPalette.read(paletteFile));
            notes.addAll(given == null ? List.of() : given.notes());
            PictureSequence sequence = InputKinds.open(sources, like, inputs);
            FlicWriter.checkFrameCount(sequence.count());
            FormResolver resolver = new FormResolver(sequence, options, like, notes);
            FlicForm form = resolver.form();
            if (given != null && form.format() != PixelFormat.INDEXED) {
                throw new IOException("A " + form.profile().description() + " has no palette, so none can be given.");
            }
            FlicDelays flicDelays = FlicDelays.uniformIfPossible(form, resolver.delays(), notes);
            try (StagedFiles files = policy.stage(List.of(target))) {
                Original original = like != null ? like : sequence.original();
                PictureSequence.Pictures scanPass = visitor -> sequence.forEach(progress, 0, SCAN_SHARE, visitor);
                // A plain FLH takes 15 bits a pixel where that loses nothing, since 16 would shift its greens.
                if (original == null
                        && form.format() == PixelFormat.RGB565
                        && DirectColourConverter.fitsFifteenBits(scanPass)) {
                    form = FlicForm.plain(form.profile(), PixelFormat.RGB555, form.shape());
                }
                IndexRules rules =
                        new IndexRules(form.profile(), original == null ? new int[0] : original.palette(), given);
                FrameConverter converter = form.format() == PixelFormat.INDEXED
                        ? new PaletteMapper(rules, scanPass, sequence.width(), options.dither(), notes)
                        : new DirectColourConverter(form, sequence.width(), options.dither(), notes);
                try (StagedOutput out = files.open(target)) {
                    FlicWriter writer =
                            new FlicWriter(form, sequence.width(), sequence.height(), flicDelays.speed(), out);
                    int clipLength = sequence.count() / form.directions();
                    sequence.forEach(progress, SCAN_SHARE, 1, (position, picture) -> {
                        writer.add(converter.pixelsOf(picture), converter.palette(), flicDelays.ownDelay(position));
                        if ((position + 1) % clipLength == 0) {
                            writer.endClip();
                        }
                    });
                    writer.finish();
                    writer.noteIncompatibilities(notes);
                }
                progress.report(1);
                files.commit();
            }
        }
        return List.copyOf(notes);
    }
}
