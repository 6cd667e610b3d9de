package jiffy.write.export.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.Wording;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.FrameSequence;

/** One export format. It owns the names of its files, its description, and the notes on what it loses. */
public abstract class FormatWriter {
    private final String extension;
    private final String description;
    private final Set<Feature> features;

    /** What a format can hold. The dialog offers only the options that go with these. */
    public enum Feature {
        /** Pictures, which can be scaled and put in another order. */
        PICTURES,
        /** A run of frames or their sound, and not just one frame's palette. */
        RANGE,
        TRANSPARENCY,
        DELAYS,
        /** A mark that says that it does not repeat. */
        PLAY_ONCE,
        CLIPS,
        SOUND,
        /** A size of its own choosing, for {@link ExportOptions#AUTO_SCALE}. */
        AUTO_SCALE
    }

    protected FormatWriter(String extension, String description, Feature... features) {
        this.extension = extension;
        this.description = description;
        this.features = Set.of(features);
    }

    /** Writes the {@link #targets}, and adds what the user should know beyond the {@link #losses}. */
    public abstract void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress)
            throws IOException;

    public final String extension() {
        return extension;
    }

    public final String description() {
        return description;
    }

    public final boolean holds(Feature feature) {
        return features.contains(feature);
    }

    /** Whether the frames can be put over a colour. A format that holds clips is for the way back, and keeps the colours. */
    public final boolean takesBackground() {
        return holds(Feature.TRANSPARENCY) && !holds(Feature.CLIPS);
    }

    public final boolean takesRepeats() {
        return (holds(Feature.DELAYS) || holds(Feature.SOUND)) && !holds(Feature.CLIPS);
    }

    /** What becomes of a pixel's transparency, for a preview. */
    public int asWritten(int colour) {
        return colour;
    }

    /** Whether a target may have an extension without misstating its content. */
    public boolean suits(String targetExtension) {
        return targetExtension.equals(extension);
    }

    /** Why a file that has pictures cannot be written in this format. */
    public Optional<String> refusal(Document document) {
        return Optional.empty();
    }

    /** A refusal for the formats that need a palette. */
    protected static Optional<String> unlessIndexed(Document document) {
        return Optional.of("This format needs a palette, and the file is "
                        + document.geometry().format().description() + ".")
                .filter(any -> !document.geometry().isIndexed());
    }

    /** The files that are written. */
    public List<Path> targets(ExportJob job) throws IOException {
        return List.of(job.target());
    }

    /** The target that would give one of its several files this name, if there is such a target. */
    public Optional<String> targetBehind(String fileName) {
        return Optional.empty();
    }

    /**
     * The result's size and length in words, without decoding anything.
     *
     * @throws IOException with the reason, if the job cannot be written
     */
    public String describe(ExportJob job) throws IOException {
        FrameSequence frames = job.frames(done -> {});
        return describe(frames.width(), frames.height(), frames.count());
    }

    protected static String describe(int width, int height, int frames) {
        return width + "×" + height + " pixels, " + Wording.count(frames, "frame");
    }

    /** What is worth knowing before a job is written, though nothing is lost by it. */
    public Optional<String> remark(ExportJob job) throws IOException {
        return Optional.empty();
    }

    /** What a job has and the format cannot hold, as far as that is known without decoding. */
    public List<String> losses(ExportJob job) throws IOException {
        List<String> losses = new ArrayList<>();
        if (holds(Feature.PICTURES) && !holds(Feature.SOUND) && job.hasSound()) {
            losses.add("This format has no sound; export that as WAV, or both as video.");
        }
        if (holds(Feature.PICTURES) && job.stopsPaletteChanges()) {
            losses.add(PaletteOverrides.STOPS_CHANGES);
        }
        if (holds(Feature.DELAYS) && !holds(Feature.CLIPS)) {
            lostClips(job).ifPresent(losses::add);
        }
        if (holds(Feature.DELAYS) && !holds(Feature.PLAY_ONCE) && !job.timing().loop()) {
            losses.add("This format cannot say that it plays once; that is up to the program that reads it.");
        }
        return losses;
    }

    protected Optional<String> lostClips(ExportJob job) {
        return Optional.of(
                        "This format has no clips, so they are joined into one; a file for each clip keeps them apart.")
                .filter(any -> job.spansClips());
    }
}
