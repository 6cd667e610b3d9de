package jiffy.make;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jiffy.document.FlicForm;
import jiffy.encode.FlicWriter;
import jiffy.encode.Pace;
import jiffy.io.ByteSource;
import jiffy.io.ExistingFilesException;
import jiffy.io.FileNames;
import jiffy.io.Progress;
import jiffy.io.StagedFiles;
import jiffy.io.StagedOutput;
import jiffy.io.WritePolicy;
import jiffy.location.Location;
import jiffy.model.Clip;
import jiffy.palette.ExternalPalette;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/** Makes one FLIC. The target is written whole, or not touched. */
public record Make(List<Location> sources, MakeOptions options, Path target) {
    /** The share of the work that goes to looking at the colours, before any frame is written. */
    private static final double CENSUS_SHARE = 0.4;

    /** Whether a file may say what form it came from, so that the target's extension need not. */
    public static boolean carriesForm(Location source) {
        return Set.of("json", "fxm").contains(FileNames.extension(source.name()));
    }

    /**
     * Writes the target, and returns what the user should know about it.
     *
     * @throws ExistingFilesException if it exists, and the policy does not allow it to be replaced
     */
    public List<String> run(WritePolicy policy, Progress progress) throws IOException {
        Set<String> notes = new LinkedHashSet<>();
        try (Inputs inputs = new Inputs(policy, notes, progress)) {
            Original like = options.like() == null ? null : Original.read(options.like(), inputs);
            Location paletteFile = options.palette();
            ExternalPalette given =
                    paletteFile == null ? null : inputs.naming(paletteFile, () -> ExternalPalette.read(paletteFile));
            notes.addAll(given == null ? List.of() : given.notes());
            Series series = open(like, inputs);
            FlicWriter.requireRoomFor(series.count());
            FormChoice choice = new FormChoice(series, options, like, notes);
            FlicForm form = choice.form();
            if (given != null && form.format() != PixelFormat.INDEXED) {
                throw new IOException("A " + form.variant().description() + " has no palette, so none can be given.");
            }
            Pace pace = Pace.steady(form, choice.delays(), notes);
            try (StagedFiles files = policy.stage(List.of(target))) {
                Original original = like != null ? like : series.original();
                Series.Pictures survey = visitor -> series.forEach(progress, 0, CENSUS_SHARE, visitor);
                FrameConverter converter;
                if (form.format() == PixelFormat.INDEXED) {
                    converter = new Indexer(
                            new IndexRules(form.variant(), original == null ? new int[0] : original.palette(), given),
                            survey,
                            series.width(),
                            options.dither(),
                            notes);
                } else {
                    // A plain FLH takes 15 bits a pixel where that loses nothing, since 16 would shift its greens.
                    form = original == null
                                    && form.format() == PixelFormat.RGB565
                                    && DirectColour.fitsFifteenBits(survey)
                            ? FlicForm.plain(form.variant(), PixelFormat.RGB555, form.shape())
                            : form;
                    converter = new DirectColour(form, series.width(), options.dither(), notes);
                }
                try (StagedOutput out = files.open(target)) {
                    FlicWriter writer = new FlicWriter(form, series.width(), series.height(), pace.speed(), out);
                    int clipLength = series.count() / form.directions();
                    series.forEach(progress, CENSUS_SHARE, 1, (position, picture) -> {
                        writer.add(converter.pixelsOf(picture), converter.palette(), pace.ownDelay(position));
                        if ((position + 1) % clipLength == 0) {
                            writer.endClip();
                        }
                    });
                    writer.finish();
                    writer.noteRefusals(notes);
                }
                progress.report(1);
                files.commit();
            }
        }
        return List.copyOf(notes);
    }

    private Series open(@Nullable Original like, Inputs inputs) throws IOException {
        Location first = sources.get(0);
        if (sources.size() > 1 || first.isFolder()) {
            for (Location source : sources) {
                if (carriesForm(source) && !source.isFolder()) {
                    throw new IOException(
                            source.shownName() + " describes a whole animation, so it must be the only input.");
                }
            }
            return StillPictures.of(sources, inputs);
        }
        String extension = FileNames.extension(first.name());
        if (extension.equals("json")) {
            return SheetFrames.read(
                    first,
                    like == null
                            ? List.of()
                            : like.clips().stream().map(Clip::name).toList(),
                    inputs);
        }
        Optional<Location> storyboard =
                extension.equals("fxm") ? Optional.of(first) : inputs.naming(first, () -> Storyboard.beside(first));
        if (storyboard.isPresent()) {
            return Storyboard.read(storyboard.get(), inputs);
        }
        return inputs.naming(first, () -> isGif(first))
                ? inputs.naming(first, () -> GifFrames.read(first, inputs))
                : StillPictures.of(sources, inputs);
    }

    private static boolean isGif(Location file) throws IOException {
        try (ByteSource source = file.open()) {
            return new String(source.read(0, 4), ISO_8859_1).equals("GIF8");
        }
    }
}
