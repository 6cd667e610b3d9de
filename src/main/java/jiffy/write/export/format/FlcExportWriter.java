package jiffy.write.export.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.StagedOutput;
import jiffy.read.document.Document;
import jiffy.read.form.FlicForm;
import jiffy.read.format.profile.StandardProfiles;
import jiffy.vga.PixelFormat;
import jiffy.write.export.frames.ExportFrame;
import jiffy.write.export.frames.FrameSequence;
import jiffy.write.flic.FlicDelays;
import jiffy.write.flic.FlicWriter;

/** A standard FLC, which every reader takes. */
public final class FlcExportWriter extends FormatWriter {
    public FlcExportWriter() {
        super("flc", "Standard FLC", Feature.PICTURES, Feature.RANGE, Feature.DELAYS);
    }

    @Override
    public Optional<String> refusal(Document document) {
        return unlessIndexed(document);
    }

    @Override
    protected Optional<String> lostClips(ExportJob job) {
        return job.document().extras().sprite() == null
                ? super.lostClips(job)
                : Optional.of(
                        "A standard FLC has no directions or offset, so they are dropped and the game cannot load it;"
                                + " for that, export a sheet and make a FLIC from it.");
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        FrameSequence frames = job.frames(progress);
        if (frames.count() > FlicWriter.MAX_FRAMES) {
            throw new IOException("A FLC holds at most 65,535 frames; export a range of them.");
        }
        FlicDelays delays = FlicDelays.keepingTotal(StandardProfiles.FLC, frames.delays(), notes);
        FlicForm form =
                StandardProfiles.formFor(PixelFormat.INDEXED, frames.geometry().shape());
        try (StagedOutput file = files.open(job.target())) {
            FlicWriter writer = new FlicWriter(form, frames.width(), frames.height(), delays.speed(), file);
            frames.forEach(0, 1, (position, frame) -> {
                if (position == 0 && !isOpaque(frame)) {
                    notes.add("A standard FLC has no transparency, so its frames are opaque.");
                }
                writer.add(frame.indices(), frame.colours(), delays.ownDelay(position));
            });
            writer.finish();
            writer.noteIncompatibilities(notes);
        }
    }

    private static boolean isOpaque(ExportFrame frame) {
        return frame.isPaletted() && Arrays.stream(frame.colours()).allMatch(colour -> colour >>> 24 == 0xFF);
    }
}
