package jiffy.write.export.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.read.document.Document;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.vga.PixelFormat;
import jiffy.write.export.frames.ExportFrame;
import jiffy.write.export.frames.FrameSequence;
import jiffy.write.flic.FlicDelays;
import jiffy.write.flic.FlicSaver;
import jiffy.write.flic.FlicWriter;

/** A standard FLC, which every reader takes, or a FLI for the oldest. */
public final class FlcExportWriter extends FormatWriter {
    private final Profile profile;

    public FlcExportWriter(Profile profile) {
        super(
                profile.extension(),
                "Standard " + profile.description(),
                Feature.PICTURES,
                Feature.RANGE,
                Feature.DELAYS);
        this.profile = profile;
    }

    @Override
    public String describe(ExportJob job) throws IOException {
        requireSize(job.frames(done -> {}));
        return super.describe(job);
    }

    private void requireSize(FrameSequence frames) throws IOException {
        Profile.Size size = profile.size();
        if (!size.allows(frames.width(), frames.height())) {
            throw new IOException("A " + profile.description() + " must be " + size.width() + "x" + size.height()
                    + ", and these frames are " + frames.width() + "x" + frames.height()
                    + "; a FLC can have any size.");
        }
    }

    @Override
    public Optional<String> refusal(Document document) {
        return unlessIndexed(document);
    }

    @Override
    protected Optional<String> lostClips(ExportJob job) {
        return job.document().extras().sprite() == null
                ? super.lostClips(job)
                : Optional.of("A standard " + profile.description()
                        + " has no directions or offset, so they are dropped and the game cannot load it;"
                        + " for that, export a sheet and make a FLIC from it.");
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        FrameSequence frames = job.frames(progress);
        if (frames.count() > FlicWriter.MAX_FRAMES) {
            throw new IOException(
                    "A " + profile.description() + " holds at most 65,535 frames; export a range of them.");
        }
        requireSize(frames);
        FlicForm form =
                FlicForm.plain(profile, PixelFormat.INDEXED, frames.geometry().shape());
        // A FLI's players read only its header's speed, so equal delays must stay equal there.
        FlicDelays delays = profile.header().layout() == Profile.Layout.FLI
                ? FlicDelays.uniformIfPossible(form, frames.delays(), notes)
                : FlicDelays.keepingTotal(profile, frames.delays(), notes);
        FlicSaver.Frames source = sink -> frames.forEach(0, 1, (position, frame) -> {
            if (position == 0 && !isOpaque(frame)) {
                notes.add("A standard " + profile.description() + " has no transparency, so its frames are opaque.");
            }
            sink.add(position, frame.indices(), frame.colours());
        });
        new FlicSaver(form, frames.width(), frames.height(), delays).write(source, files, job.target(), notes);
    }

    private static boolean isOpaque(ExportFrame frame) {
        return frame.isPaletted() && Arrays.stream(frame.colours()).allMatch(colour -> colour >>> 24 == 0xFF);
    }
}
