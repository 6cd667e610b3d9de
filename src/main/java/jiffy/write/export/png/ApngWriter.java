package jiffy.write.export.png;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.FrameSequence;

/** The animated PNG format. */
public final class ApngWriter extends FormatWriter {
    public ApngWriter() {
        super(
                "apng",
                "Animated PNG",
                Feature.PICTURES,
                Feature.RANGE,
                Feature.TRANSPARENCY,
                Feature.DELAYS,
                Feature.PLAY_ONCE);
    }

    @Override
    public boolean suits(String targetExtension) {
        return super.suits(targetExtension) || targetExtension.equals("png");
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        FrameSequence frames = job.frames(progress);
        if (frames.isSlowedByBrowsers()) {
            notes.add("Some delays are 10 ms or less, which browsers slow to 100 ms; a lower frame rate avoids that.");
        }
        try (OutputStream out = files.open(job.target())) {
            ApngEncoder.write(frames, out);
        }
    }
}
