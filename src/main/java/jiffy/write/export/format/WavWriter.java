package jiffy.write.export.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.play.playback.Direction;
import jiffy.read.document.Document;
import jiffy.write.export.frames.SoundTrack;

/** The sound by itself. */
public final class WavWriter extends FormatWriter {
    public WavWriter() {
        super("wav", "Sound as WAV", Feature.RANGE, Feature.SOUND);
    }

    @Override
    public Optional<String> refusal(Document document) {
        return Optional.of("The file holds no sound.")
                .filter(any -> document.extras().sound().isEmpty());
    }

    @Override
    public String describe(ExportJob job) {
        return "The sound of these frames";
    }

    @Override
    public List<String> losses(ExportJob job) throws IOException {
        boolean asStored =
                job.timing().direction() == Direction.FORWARD && job.timing().speed() == 1;
        return asStored ? List.of() : List.of("Sound is always written forward, at its own pace.");
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        try (OutputStream out = files.open(job.target())) {
            SoundTrack.writeWav(job.animation(), job.span(), job.timing().repeats(), out, progress);
        }
    }
}
