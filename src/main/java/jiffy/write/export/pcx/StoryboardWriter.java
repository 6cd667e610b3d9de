package jiffy.write.export.pcx;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jiffy.engine.Playhead;
import jiffy.game.StoryboardHeader;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.model.Clip;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.read.form.FlicForm;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;

/** A unit as FLICster's storyboard: a PCX with a row for each direction and a line round each frame, and an FXM. */
public final class StoryboardWriter extends FormatWriter {
    private static final byte LINE = 0;

    public StoryboardWriter() {
        super("pcx", "Storyboard for FLICster", Feature.RANGE, Feature.CLIPS);
    }

    @Override
    public Optional<String> refusal(Document document) {
        return Optional.of("A storyboard holds only " + StoryboardHeader.CONTENT + ", with directions of equal length.")
                .filter(any -> !document.extras().takesCivilisationColours()
                        || document.extras().form() == null
                        || document.timeline().clips().stream()
                                        .map(Clip::frameCount)
                                        .distinct()
                                        .count()
                                > 1);
    }

    @Override
    public List<Path> targets(ExportJob job) throws IOException {
        return List.of(job.target(), job.sibling(StoryboardHeader.ENDING));
    }

    @Override
    public String describe(ExportJob job) throws IOException {
        StoryboardHeader header = headerOf(job, 1);
        return describe(
                header.pictureWidth(), header.pictureHeight(), job.span().frameCount());
    }

    @Override
    public List<String> losses(ExportJob job) throws IOException {
        List<String> losses = new ArrayList<>();
        ExportOptions options = job.options();
        if (options.scale() > 1
                || !options.timing().equals(ExportTiming.AS_STORED)
                || options.shrink() > 1
                || !options.overrides().equals(PaletteOverrides.AS_STORED)) {
            losses.add(
                    "A storyboard has the unit as it is stored, so the scale, pace and colours that were asked for do not apply.");
        }
        if (job.hasSound()) {
            losses.add("This format has no sound; export that as WAV.");
        }
        return losses;
    }

    private static StoryboardHeader headerOf(ExportJob job, int millis) throws IOException {
        Document document = job.document();
        FlicForm form = requireNonNull(document.extras().form()).read();
        StoryboardHeader header = new StoryboardHeader(
                form,
                document.geometry().width(),
                document.geometry().height(),
                document.frameCount() / form.directions(),
                millis);
        if (job.span().frameCount() != document.frameCount()) {
            throw new IOException("A storyboard holds all of a unit's frames, so none can be left out.");
        }
        if (header.pictureWidth() > PcxStream.MAX_SIDE || header.pictureHeight() > PcxStream.MAX_SIDE) {
            throw new IOException("The storyboard would pass a PCX's limit of 32,767 pixels a side.");
        }
        return header;
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        StoryboardHeader header = headerOf(
                job, (int) Math.min(0xFFFF, job.document().timeline().delay(0).micros() / 1000));
        int across = header.pictureWidth();
        int[] palette = job.animation().firstFrame().palette().clone();
        Playhead playhead = job.animation().newStreamingPlayhead();
        // One direction's frames, under the line that is above them.
        byte[] band = new byte[across * (header.height() + 1)];
        Arrays.fill(band, LINE);
        try (OutputStream out = new BufferedOutputStream(files.open(job.target()))) {
            PcxStream pcx = new PcxStream(out, across, header.pictureHeight(), 1);
            for (int frame = 0; frame < job.span().frameCount(); frame++) {
                progress.report((double) frame / job.span().frameCount());
                playhead.seek(frame);
                if (!Arrays.equals(playhead.picture().palette(), palette)) {
                    notes.add("The palette changes, and a storyboard has only the first frame's.");
                }
                int left = 1 + frame % header.framesEach() * (header.width() + 1);
                for (int y = 0; y < header.height(); y++) {
                    System.arraycopy(
                            playhead.picture().pixels().bytes(),
                            y * header.width(),
                            band,
                            (y + 1) * across + left,
                            header.width());
                }
                for (int y = 0; (frame + 1) % header.framesEach() == 0 && y <= header.height(); y++) {
                    pcx.row(band, y * across, across);
                }
            }
            pcx.row(band, 0, across);
            pcx.palette(palette);
        }
        files.write(job.sibling(StoryboardHeader.ENDING), header.toBytes());
    }
}
