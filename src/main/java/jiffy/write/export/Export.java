package jiffy.write.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import jiffy.engine.Animation;
import jiffy.game.SoundFile;
import jiffy.io.Progress;
import jiffy.io.staging.ExistingFilesException;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.TemporaryFile;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.ExportOptions;

/**
 * One file's export. Either every target is written whole, or none is touched.
 *
 * @param target the name that the user gave, to which a clip's name or a frame's number may be added
 */
public record Export(Animation animation, ExportFormat format, ExportOptions options, Path target) {

    /** The files that {@link #run} writes. */
    public List<Path> targets() throws IOException {
        List<Path> targets = new ArrayList<>();
        for (ExportJob job : jobs()) {
            targets.addAll(format.writer().targets(job));
        }
        return targets;
    }

    /** One for all the frames, or one for each clip, named after it. */
    private List<ExportJob> jobs() throws IOException {
        if (options.background().isPresent() && !format.writer().takesBackground()) {
            throw new IOException("This format takes no background colour.");
        }
        if (options.timing().repeats() > 1 && !format.writer().takesRepeats()) {
            throw new IOException("This format cannot repeat its frames.");
        }
        ExportJob whole = new ExportJob(animation, options, target);
        if (!options.filePerClip() || animation.document().frameCount() == 0) {
            return List.of(whole);
        }
        List<ExportJob> jobs = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (ExportOptions part : options.parts(animation.document())) {
            String clip = FileNames.safe(animation
                    .timeline()
                    .clipOf(part.span(animation.document()).firstFrame())
                    .name());
            while (!taken.add(clip.toLowerCase(Locale.ROOT))) {
                clip += "_" + jobs.size();
            }
            jobs.add(new ExportJob(
                    animation, part, clip.isEmpty() ? target : whole.sibling("-" + clip + "." + format.extension())));
        }
        return jobs;
    }

    /** Where the result goes, in words that are safe to show. */
    public String destination() throws IOException {
        List<Path> targets = targets();
        String first = SafeText.of(FileNames.text(targets.get(0)));
        String last = FileNames.displayName(targets.get(targets.size() - 1));
        return targets.size() == 1 ? first : first + (targets.size() == 2 ? " and " : " to ") + last;
    }

    /**
     * The result in words, without decoding anything.
     *
     * @throws IOException with the reason, if these options cannot be written
     */
    public String describe() throws IOException {
        List<ExportJob> jobs = jobs();
        return format.writer().describe(jobs.get(0))
                + (jobs.size() > 1 ? " in the first of " + jobs.size() + " clips" : "")
                + format.writer()
                        .remark(jobs.get(0))
                        .map(remark -> "\n" + remark)
                        .orElse("");
    }

    /**
     * Writes the targets, and returns what the user should know about the result.
     *
     * @throws ExistingFilesException if a target exists that the policy does not allow to be replaced
     */
    public List<String> run(WritePolicy policy, Progress progress) throws IOException {
        Optional<String> refusal = format.refusal(animation.document());
        if (refusal.isPresent()) {
            throw new IOException(refusal.get());
        }
        animation.origin().ifPresent(origin -> policy.protect(origin.files()));
        options.overrides().files().forEach(palette -> palette.location().file().ifPresent(policy::protect));
        Set<String> notes = new LinkedHashSet<>();
        List<ExportJob> jobs = jobs();
        try (StagedFiles files = policy.stage(targets())) {
            for (int i = 0; i < jobs.size(); i++) {
                int done = i;
                notes.addAll(format.writer().losses(jobs.get(i)));
                format.writer().write(jobs.get(i), files, notes, part -> progress.report((done + part) / jobs.size()));
            }
            if (format.holds(FormatWriter.Feature.SOUND)
                    && animation.document().extras().sound().isEmpty()) {
                animation
                        .origin()
                        .flatMap(origin -> SoundFile.beside(origin.location()))
                        .ifPresent(
                                track -> notes.add(
                                        track.displayName()
                                                + " lies beside it, and was left out; add it with --audio, or with Playback > Sound From File."));
            }
            animation.source().requireUnchanged();
            progress.report(1);
            files.commit();
        }
        return List.copyOf(notes);
    }

    /** How many bytes {@link #run} would write. It writes them to a temporary folder, and removes that. */
    public long measure(Progress progress) throws IOException {
        try (TemporaryFile trial = new TemporaryFile("trial." + format.extension());
                WritePolicy policy = new WritePolicy(any -> false)) {
            Export tried = new Export(animation, format, options, trial.path());
            tried.run(policy, progress);
            long bytes = 0;
            for (Path file : tried.targets()) {
                bytes += Files.size(file);
                Files.delete(file);
            }
            return bytes;
        }
    }
}
