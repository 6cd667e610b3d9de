package jiffy.write.sheet;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.read.document.Geometry;
import jiffy.read.form.FlicForm;
import jiffy.read.form.GameColours;
import jiffy.read.form.Sprite;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.FrameSequence;

/** The sprite sheet format: a PNG, and JSON beside it. */
public final class SheetWriter extends FormatWriter {
    private final boolean cycles;
    private final boolean trueColour;

    public SheetWriter() {
        this(false, false);
    }

    /**
     * @param cycles whether the job's replacement palette stands for all the palettes that the file cycles through
     * @param trueColour whether the picture has no palette, even if one would hold its colours
     */
    public SheetWriter(boolean cycles, boolean trueColour) {
        super(
                "json",
                "Sprite sheet with JSON",
                Feature.PICTURES,
                Feature.RANGE,
                Feature.TRANSPARENCY,
                Feature.DELAYS,
                Feature.CLIPS);
        this.cycles = cycles;
        this.trueColour = trueColour;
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
    public Optional<String> remark(ExportJob job) {
        return warningOf(job);
    }

    @Override
    public List<String> losses(ExportJob job) throws IOException {
        return Stream.concat(super.losses(job).stream(), warningOf(job).stream())
                .toList();
    }

    /** What stands in the way of repainting a game's sprite on this sheet. */
    private static Optional<String> warningOf(ExportJob job) {
        GameColours drawn = job.options().overrides().game();
        if (job.document().extras().sprite() == null) {
            return Optional.empty();
        }
        return OneWayView.of(job)
                .map(OneWayView::sentence)
                .or(() -> Optional.of(
                                "In the game's colours, shadow and smoke are translucent, and GIMP drops most of that when it saves."
                                        + " For repainting, export the stored colours.")
                        .filter(any -> drawn != null && drawn.has(GameColours.Role.SHADOW)));
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        FrameSequence frames = job.frames(progress);
        new SpriteSheet(frames)
                .write(trueColour, ownMembersOf(job, frames), files, job.sibling(".png"), job.sibling(".json"));
    }

    /** What Jiffy adds to the JSON's {@code meta}. */
    private JsonObject ownMembersOf(ExportJob job, FrameSequence frames) throws IOException {
        JsonObject members = new JsonObject();
        FlicForm.Reader reader = job.document().extras().form();
        Optional<OneWayView> view = OneWayView.of(job);
        if (view.isPresent()) {
            members.addProperty(OneWayView.JSON_KEY, view.get().id());
        } else if (reader != null) {
            members.add(
                    SheetMetadata.JSON_KEY,
                    metadataOf(job, frames, reader.read()).toJson());
        }
        return members;
    }

    private SheetMetadata metadataOf(ExportJob job, FrameSequence frames, FlicForm original) throws IOException {
        Geometry stored = job.document().geometry();
        FlicForm form = original;
        if (job.timing().fixedDelay() != null || job.timing().speed() != 1) {
            form = form.withHabits(form.habits().withOwnSpeed());
        }
        Sprite sprite = form.sprite();
        int directions = frames.clips().size();
        if (sprite != null && directions != form.directions()) {
            form = form.withSprite(sprite, directions, (1 << Math.min(directions, 8)) - 1);
        }
        boolean even = frames.delays().stream().allMatch(frames.delay(0)::equals);
        return new SheetMetadata(
                form,
                even ? frames.delay(0) : null,
                stored.isIndexed() ? job.animation().firstFrame().palette().clone() : new int[0],
                SheetSource.of(job, original, cycles, job.sibling(".json")));
    }
}
