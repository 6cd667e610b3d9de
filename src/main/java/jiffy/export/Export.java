package jiffy.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import jiffy.engine.Animation;
import jiffy.io.ExistingFilesException;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.io.Progress;
import jiffy.io.StagedFiles;
import jiffy.io.StagedOutput;
import jiffy.io.WritePolicy;
import jiffy.model.Clip;
import jiffy.playback.Direction;
import org.jspecify.annotations.Nullable;

/**
 * One file's export. Either every target is written whole, or none is touched.
 *
 * @param target for a PNG sequence or a file per clip, the name that is added to; for a sheet, either of its two files
 */
public record Export(Animation animation, ExportFormat format, ExportOptions options, Path target) {
    /** The files that {@link #run} writes. */
    public List<Path> targets() throws IOException {
        List<Path> targets = new ArrayList<>();
        for (Export part : parts()) {
            targets.addAll(part.ownTargets());
        }
        return targets;
    }

    /** This export, or one for each clip, named after it. */
    private List<Export> parts() throws IOException {
        List<Export> parts = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (ExportOptions part : options.parts(animation.document())) {
            String clip = options.filePerClip()
                    ? FileNames.safe(part.span(animation.document()).name())
                    : "";
            while (!taken.add(clip.toLowerCase(Locale.ROOT))) {
                clip += "_" + parts.size();
            }
            parts.add(new Export(
                    animation, format, part, clip.isEmpty() ? target : sibling("-" + clip + "." + format.extension())));
        }
        return parts;
    }

    /** A sequence is numbered by the file's frames if it runs forward, and otherwise from 0. */
    private List<Path> ownTargets() throws IOException {
        if (format == ExportFormat.SHEET) {
            return List.of(sibling(".png"), sibling(".json"));
        }
        Clip frames = options.span(animation.document());
        int count = options.timing().count(frames);
        if (format != ExportFormat.PNG || count <= 1) {
            return List.of(target);
        }
        int first = options.timing().direction() == Direction.FORWARD ? frames.firstFrame() : 0;
        int digits = Math.max(4, Integer.toString(first + count - 1).length());
        List<Path> numbered = new ArrayList<>();
        for (int frame = first; frame < first + count; frame++) {
            String number = Integer.toString(frame);
            numbered.add(sibling("-" + "0".repeat(digits - number.length()) + number + ".png"));
        }
        return numbered;
    }

    private Path sibling(String ending) throws IOException {
        return target.resolveSibling(FileNames.path(FileNames.stem(FileNames.name(target)) + ending));
    }

    /** Where the result goes, in words that are safe to show. */
    public String destination() throws IOException {
        List<Path> targets = targets();
        String first = PlainText.of(FileNames.text(targets.get(0)));
        String last = FileNames.displayName(targets.get(targets.size() - 1));
        return targets.size() == 1 ? first : first + (targets.size() == 2 ? " and " : " to ") + last;
    }

    /**
     * The result's size and length in words, without decoding anything.
     *
     * @throws IOException with the reason, if these options cannot be written
     */
    public String describe() throws IOException {
        if (format.isPalette() || format == ExportFormat.WAV) {
            return format.isPalette() ? "256 colours" : "The sound of these frames";
        }
        List<Export> parts = parts();
        ExportSource source = parts.get(0).source(done -> {});
        String size = format == ExportFormat.SHEET
                ? SpriteSheet.describeSize(source)
                : source.width() + "×" + source.height();
        return size + " pixels, " + PlainText.count(source.count(), "frame")
                + (parts.size() > 1 ? " in the first of " + parts.size() + " clips" : "");
    }

    /**
     * Writes the targets, and returns what the user should know about the result.
     *
     * @throws ExistingFilesException if a target exists that the policy does not allow to be replaced
     */
    public List<String> run(WritePolicy policy, Progress progress) throws IOException {
        String reason = format.unsupportedReason(animation.document());
        if (reason != null) {
            throw new IOException(reason);
        }
        policy.protect(animation.files());
        options.overrides().files().forEach(palette -> palette.location().file().ifPresent(policy::protect));
        Set<String> notes = new LinkedHashSet<>();
        List<Export> parts = parts();
        List<List<Path>> targets = new ArrayList<>();
        for (Export part : parts) {
            targets.add(part.ownTargets());
        }
        try (StagedFiles files =
                policy.stage(targets.stream().flatMap(List::stream).toList())) {
            for (int i = 0; i < parts.size(); i++) {
                int done = i;
                parts.get(i).write(files, targets.get(i), notes, part -> progress.report((done + part) / parts.size()));
            }
            animation.source().requireUnchanged();
            progress.report(1);
            files.commit();
        }
        for (int i = 0; i < parts.size(); i++) {
            if (format == ExportFormat.PNG && targets.get(i).size() > 1) {
                PngSequence.describeLeftovers(parts.get(i).target, targets.get(i))
                        .ifPresent(notes::add);
            }
        }
        return List.copyOf(notes);
    }

    private void write(StagedFiles files, List<Path> targets, Set<String> notes, Progress progress) throws IOException {
        ExportSource source = source(progress);

        noteLosses(notes);
        if (format == ExportFormat.PNG) {
            PngSequence.write(source, files, targets);
        } else if (format == ExportFormat.SHEET) {
            SpriteSheet.write(source, source.sheetMetadata(), files, targets.get(0), targets.get(1));
        } else {
            try (StagedOutput out = files.open(target)) {
                switch (format) {
                    case GIF -> GifWriter.write(source, out, notes);
                    case APNG -> ApngWriter.write(source, out, notes);
                    case MP4, WEBM -> VideoWriter.write(source, soundFor(notes), format, out, notes, progress);
                    case FLC -> StandardFlc.write(source, out, notes);
                    case WAV -> WavWriter.write(animation, options.span(animation.document()), out, progress);
                    default ->
                        out.write(PaletteWriter.encode(format, source.firstPalette(), FileNames.displayName(target)));
                }
            }
        }
    }

    /** The frames to write. A video is enlarged unless the user gave a scale. */
    private ExportSource source(Progress progress) throws IOException {
        ExportSource asked = new ExportSource(animation, options, progress);
        int scale = format.isVideo() && options.scale() == 1
                ? VideoWriter.defaultScale(asked.width(), asked.height())
                : options.scale();
        return scale == options.scale() ? asked : new ExportSource(animation, options.withScale(scale), progress);
    }

    /** As in the player, sound goes only with frames that run forward at their own pace. */
    private FfmpegRun.@Nullable Feed soundFor(Set<String> notes) {
        Clip span = options.span(animation.document());
        ExportTiming timing = options.timing();
        if (!WavWriter.hasSound(animation.document(), span)) {
            return null;
        }
        if (timing.direction() != Direction.FORWARD || timing.speed() != 1 || timing.fixedDelay() != null) {
            notes.add("The sound is left out, since the frames do not run forward at their own pace.");
            return null;
        }
        return out -> WavWriter.write(animation, span, out, done -> {});
    }

    /** What the file or the options have, and the format cannot hold. */
    private void noteLosses(Set<String> notes) {
        ExportTiming timing = options.timing();
        Clip span = options.span(animation.document());
        boolean silent = !format.isVideo() && !format.isPalette() && format != ExportFormat.WAV;
        if (silent && WavWriter.hasSound(animation.document(), span)) {
            notes.add("This format has no sound; export that as WAV, or both as video.");
        }
        boolean joins = format == ExportFormat.GIF || format == ExportFormat.APNG || format.isVideo();
        if (joins && !animation.timeline().clipOf(span.firstFrame()).contains(span.lastFrame())) {
            notes.add("This format has no clips, so they are joined into one; a file for each clip keeps them apart.");
        }
        if (format == ExportFormat.FLC && animation.document().extras().sprite() != null) {
            notes.add(
                    "A standard FLC has no directions or offset, so they are dropped and the game cannot load it; for that, export a sheet and use 'jiffy make'.");
        } else if (format == ExportFormat.FLC
                && !animation.timeline().clipOf(span.firstFrame()).contains(span.lastFrame())) {
            notes.add("A standard FLC has no clips, so they are joined into one.");
        }
        if (!timing.loop() && (format == ExportFormat.FLC || format == ExportFormat.SHEET)) {
            notes.add("This format cannot say that it plays once; that is up to the program that reads it.");
        }
        if (format == ExportFormat.WAV && (timing.direction() != Direction.FORWARD || timing.speed() != 1)) {
            notes.add("Sound is always written forward, at its own pace.");
        }
    }
}
