package jiffy.write.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.play.playback.Direction;
import jiffy.read.document.Geometry;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Sprite;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.FrameSequence;

/** The sprite sheet format: a PNG, and JSON beside it. */
public final class SheetWriter extends FormatWriter {
    public SheetWriter() {
        super(
                "json",
                "Sprite sheet with JSON",
                Feature.PICTURES,
                Feature.RANGE,
                Feature.TRANSPARENCY,
                Feature.DELAYS,
                Feature.CLIPS);
    }

    @Override
    public boolean suits(String targetExtension) {
        return super.suits(targetExtension) || targetExtension.equals("png");
    }

    @Override
    public List<Path> targets(ExportJob job) throws IOException {
        return List.of(job.sibling(".png"), job.sibling(".json"));
    }

    @Override
    public String describe(ExportJob job) throws IOException {
        FrameSequence frames = job.frames(done -> {});
        SpriteSheet sheet = new SpriteSheet(frames);
        return describe(sheet.width(), sheet.height(), frames.count());
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        FrameSequence frames = job.frames(progress);
        new SpriteSheet(frames).write(metadataOf(job, frames), files, job.sibling(".png"), job.sibling(".json"));
    }

    /**
     * What the sheet records about its source. It is empty if the frames are resized or reordered, since a file made
     * from them could not replace it.
     */
    private static Optional<SheetMetadata> metadataOf(ExportJob job, FrameSequence frames) throws IOException {
        Geometry stored = job.document().geometry();
        FlicForm.Reader reader = job.document().extras().form();
        if (reader == null
                || frames.width() != stored.width()
                || frames.height() != stored.height()
                || job.timing().direction() != Direction.FORWARD) {
            return Optional.empty();
        }
        FlicForm form = reader.read();
        if (job.timing().fixedDelay() != null || job.timing().speed() != 1) {
            form = form.withHabits(form.habits().withOwnSpeed());
        }
        Sprite sprite = form.sprite();
        int directions = frames.clips().size();
        if (sprite != null && directions != form.directions()) {
            form = form.withSprite(sprite, directions, (1 << Math.min(directions, 8)) - 1);
        }
        boolean even = frames.delays().stream().allMatch(frames.delay(0)::equals);
        return Optional.of(new SheetMetadata(
                form,
                even ? frames.delay(0) : null,
                stored.isIndexed() ? job.animation().firstFrame().palette().clone() : new int[0]));
    }
}
