package jiffy.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jiffy.engine.Animation;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.io.StagedFiles;
import jiffy.io.StagedOutput;
import jiffy.io.WritePolicy;
import jiffy.model.Clip;
import jiffy.palette.ExternalPalette;

/**
 * One file's export. Either every target is written whole, or none is touched.
 *
 * @param target for a PNG sequence, the name that the frame numbers go into; for a sheet, either of its two files
 */
public record Export(Animation animation, ExportFormat format, ExportOptions options, Path target) {
    /** The files that {@link #run} writes. */
    public List<Path> targets() throws IOException {
        String name = FileNames.name(target);
        if (format == ExportFormat.SHEET) {
            return List.of(sibling(FileNames.stem(name) + ".png"), sibling(FileNames.stem(name) + ".json"));
        }
        Clip frames = options.span(animation.document());
        if (format != ExportFormat.PNG || frames.frameCount() <= 1) {
            return List.of(target);
        }
        int digits = Math.max(4, Integer.toString(frames.lastFrame()).length());
        List<Path> numbered = new ArrayList<>();
        for (int frame = frames.firstFrame(); frame <= frames.lastFrame(); frame++) {
            String number = Integer.toString(frame);
            numbered.add(sibling(FileNames.stem(name) + "-" + "0".repeat(digits - number.length()) + number + ".png"));
        }
        return numbered;
    }

    private Path sibling(String name) throws IOException {
        return target.resolveSibling(FileNames.path(name));
    }

    /** Where the result goes, in words that are safe to show. */
    public String destination() throws IOException {
        List<Path> targets = targets();
        String first = PlainText.of(FileNames.text(targets.get(0)));
        String last = FileNames.shown(targets.get(targets.size() - 1));
        return targets.size() == 1 ? first : first + (targets.size() == 2 ? " and " : " to ") + last;
    }

    /**
     * Writes the targets, and returns what the user should know about the result.
     *
     * @throws ExistingFilesException if a target exists that the policy does not allow to be replaced
     */
    public List<String> run(WritePolicy policy, Progress progress) throws IOException {
        String unsupportedReason = format.unsupportedReason(animation.document());
        if (unsupportedReason != null) {
            throw new IOException(unsupportedReason);
        }
        ExportSource source = new ExportSource(animation, options, progress);
        List<Path> targets = targets();
        policy.protect(animation.source());
        Optional.ofNullable(options.overrides().replacement())
                .map(ExternalPalette::path)
                .ifPresent(policy::protect);
        Set<String> notes = new LinkedHashSet<>();
        try (StagedFiles files = policy.stage(targets)) {
            write(source, files, targets, notes, progress);
            animation.source().requireUnchanged();
            progress.report(1);
            files.commit();
        }
        if (format == ExportFormat.PNG && targets.size() > 1) {
            PngSequence.describeLeftovers(target, targets).ifPresent(notes::add);
        }
        return List.copyOf(notes);
    }

    private void write(ExportSource source, StagedFiles files, List<Path> targets, Set<String> notes, Progress progress)
            throws IOException {
        if (format == ExportFormat.FLC && !animation.document().extras().sound().isEmpty()) {
            notes.add("A standard FLC has no sound; export that as WAV.");
        }
        if (format == ExportFormat.PNG) {
            PngSequence.write(source, files, targets);
        } else if (format == ExportFormat.SHEET) {
            SpriteSheet.write(source, files, targets.get(0), targets.get(1));
        } else {
            try (StagedOutput out = files.open(target)) {
                switch (format) {
                    case GIF -> GifWriter.write(source, out, notes);
                    case APNG -> ApngWriter.write(source, out, notes);
                    case FLC -> FlcWriter.write(source, out, notes);
                    case WAV -> WavWriter.write(animation, options.span(animation.document()), out, progress);
                    default -> out.write(PaletteWriter.encode(format, source.firstPalette(), FileNames.shown(target)));
                }
            }
        }
    }
}
