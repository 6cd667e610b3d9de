package jiffy.write.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.edit.Edit;
import jiffy.edit.EditDecoder;
import jiffy.edit.EditFrame;
import jiffy.edit.FrameSteps;
import jiffy.engine.Animation;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.TemporaryFile;
import jiffy.io.staging.WritePolicy;
import jiffy.model.Delay;
import jiffy.read.document.Document;
import jiffy.read.form.FlicForm;
import jiffy.read.form.GameColours;
import jiffy.read.form.Habits;
import jiffy.read.form.Profile;
import jiffy.vga.Framebuffer;
import jiffy.write.flic.FlicDelays;
import jiffy.write.flic.FlicSaver;
import jiffy.write.make.input.Notes;

/** Saves an edit in its first source's form. Every index is written as it is, and nothing is matched. */
public final class EditSaver {
    private EditSaver() {}

    /** Writes the target whole or not at all, and returns what the user should know about it. */
    public static Notes save(Edit edit, Path target, WritePolicy policy, Progress progress) throws IOException {
        Notes notes = new Notes();
        edit.sources().forEach(source -> source.origin().ifPresent(origin -> policy.protect(origin.files())));
        try (StagedFiles files = policy.stage(List.of(target))) {
            write(edit, files, target, notes, progress);
            files.commit();
        }
        return notes;
    }

    /** The edit as a FLIC that is on no disk. */
    public static ByteSource toBytes(Edit edit, Progress progress) throws IOException {
        try (TemporaryFile file = new TemporaryFile("edit");
                WritePolicy policy = new WritePolicy(any -> false)) {
            save(edit, file.path(), policy, progress);
            return file.content();
        }
    }

    static void write(Edit edit, StagedFiles files, Path target, Notes notes, Progress progress) throws IOException {
        List<EditFrame> frames = edit.frames();
        FlicForm form = formOf(edit);
        FlicDelays delays = FlicDelays.uniformIfPossible(
                form, frames.stream().map(EditFrame::delay).toList(), notes.remarks());
        EditDecoder decoder = new EditDecoder(edit, Animation::newLazyCachingPlayhead);
        Framebuffer picture = edit.geometry().newFramebuffer();
        FlicSaver.Frames decoded = sink -> {
            for (int position = 0; position < frames.size(); position++) {
                double done = (double) position / frames.size();
                progress.report(done);
                decoder.decode(frames.get(position), picture, any -> progress.report(done));
                sink.add(
                        position,
                        Arrays.copyOf(picture.pixels().bytes(), picture.pixels().size()),
                        picture.isIndexed() ? picture.palette() : new int[0]);
            }
        };
        new FlicSaver(form, picture.width(), picture.height(), delays).write(decoded, files, target, notes.remarks());
        notes.losses().addAll(lossesOf(edit));
        for (Animation source : edit.sources()) {
            source.source().requireUnchanged();
            if (source.document().problems().isDamaged()) {
                notes.damage().add(nameOf(source) + " is damaged, and was taken as it plays.");
            }
        }
        notes.losses().addAll(notes.damage());
    }

    /** A program that reads only the header's speed should find there the one that most frames have. */
    private static FlicForm formOf(Edit edit) {
        FlicForm form = edit.savedForm();
        Habits habits = form.habits();
        Delay usual = FrameSteps.usualDelay(edit);
        int ticks = form.profile().header().ticksPerSecond();
        long speed = Math.round(ticks * usual.seconds());
        boolean keepsSpeed = form.headerDelay()
                .filter(stated ->
                        edit.frames().stream().anyMatch(frame -> frame.delay().equals(stated)))
                .isPresent();
        return keepsSpeed
                ? form
                : form.withHabits(new Habits(
                        true,
                        new Delay(speed, ticks).equals(usual) ? speed : 0,
                        habits.storedName(),
                        habits.delta(),
                        habits.wholePalettes(),
                        habits.cel()));
    }

    /** What the edit shows or plays, and its form cannot hold. It reads nothing. */
    public static List<String> lossesOf(Edit edit) {
        List<String> losses = new ArrayList<>();
        Profile profile = edit.form().profile();
        Document first = edit.first();
        if (first.extras().form() == null) {
            losses.add("Jiffy does not write this file's form (" + first.dialect() + "), so it is saved as a standard "
                    + profile.description() + ", without masks, overlays or clips.");
        }
        // An action's sound is a file of its own, which stays as it is.
        if (!profile.isSprite()
                && edit.sources().stream()
                        .anyMatch(source -> !source.document().extras().sound().isEmpty())) {
            losses.add("A " + profile.description()
                    + " has no sound, so that is left out; export the edit as video or WAV to keep it.");
        }
        if (edit.sources().stream()
                .anyMatch(source -> !source.document().extras().labels().isEmpty())) {
            losses.add("A " + profile.description() + " has no labels, so they are left out.");
        }
        if (!profile.size().allows(edit.area().width(), edit.area().height())) {
            losses.add("A " + profile.description() + " is meant to be "
                    + profile.size().width() + "x" + profile.size().height()
                    + ", so its own programs may refuse this one."
                    + (profile.standard() ? " Export it as a FLC for those." : ""));
        }
        GameColours game = profile.colours().game();
        if (game != null && game.shadowFile() != null) {
            losses.add("If the sprite has a shadow file, that needs the same steps.");
        }
        return losses;
    }

    private static String nameOf(Animation source) {
        return source.origin().map(origin -> origin.location().displayName()).orElse("An input");
    }
}
