package jiffy.write.edit;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import jiffy.edit.Edit;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.io.Progress;
import jiffy.io.staging.TemporaryFile;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.Geometry;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Timeline;
import jiffy.vga.Palettes;
import jiffy.write.make.Make;
import jiffy.write.make.MakeOptions;
import jiffy.write.make.input.AnimationFrames;
import jiffy.write.make.input.Notes;
import jiffy.write.make.input.Wanted;
import org.jspecify.annotations.Nullable;

/** Opens a FLIC or a picture so that it can be joined to an edit. One that differs in size or depth becomes a small FLIC first. */
public final class Insertion {
    private Insertion() {}

    /** Whether a file is an animation, and no picture. */
    public static boolean isFlic(Location file) throws IOException {
        return new AnimationFrames().accepts(file, Wanted.NOTHING);
    }

    /**
     * The caller closes the result.
     *
     * @param base the file that the edit began with
     * @param stillDelay how long a picture is shown
     */
    public static Animation open(
            Location file, Edit edit, Location base, Delay stillDelay, Notes notes, Progress progress)
            throws IOException {
        try {
            Animation own = isFlic(file) ? GameFiles.open(file, SpriteView.AS_STORED) : null;
            try (own) {
                if (own != null && fits(own.document(), edit)) {
                    if (edit.form().profile().hasOnePalette()
                            && !Arrays.equals(
                                    own.firstFrame().palette(),
                                    edit.sources().get(0).firstFrame().palette())) {
                        notes.losses()
                                .add("The game reads only one palette, so " + file.displayName()
                                        + " has the nearest of its colours.");
                    }
                    return own.share();
                }
                if (edit.form().sprite() != null) {
                    throw new RefusedFileException("A unit or sprite can be joined only with another that has "
                            + Wording.count(edit.clips().size(), "direction") + ".");
                }
                return Animation.remembering(file, () -> converted(file, own, edit, base, stillDelay, notes, progress));
            }
        } catch (RefusedFileException refused) {
            throw new IOException(file.displayName() + ": " + Wording.causeOf(refused), refused);
        }
    }

    private static boolean fits(Document other, Edit edit) {
        Geometry own = edit.first().geometry();
        if (edit.form().sprite() != null) {
            return other.extras().sprite() != null
                    && other.timeline().clips().size() == edit.clips().size();
        }
        return other.extras().sprite() == null
                && other.geometry().format() == own.format()
                && other.geometry().width() == own.width()
                && other.geometry().height() == own.height();
    }

    private static Animation converted(
            Location file,
            @Nullable Animation own,
            Edit edit,
            Location base,
            Delay stillDelay,
            Notes notes,
            Progress progress)
            throws IOException {
        Geometry size = edit.first().geometry();
        // A form with one palette is matched to that at once, and not to colours that it could never show.
        MakeOptions.Colours colours = edit.form().profile().hasOnePalette()
                ? new MakeOptions.Colours(base, false, Palettes.SIZE, OptionalInt.empty())
                : MakeOptions.Colours.FREE;
        MakeOptions options = new MakeOptions(
                "",
                base,
                null,
                null,
                colours,
                null,
                new MakeOptions.Size(size.width(), size.height(), false),
                "Resizing to");
        try (TemporaryFile made = new TemporaryFile("inserted");
                WritePolicy policy = new WritePolicy(any -> false)) {
            Notes said = new Make(List.of(file), options, made.path()).run(policy, progress);
            said.losses().stream()
                    .filter(loss -> !loss.contains(base.displayName()))
                    .forEach(loss -> notes.losses().add(file.displayName() + ": " + loss));
            notes.damage().addAll(said.damage());
            if (own != null) {
                notes.losses().add(file.displayName() + " has another size or depth, and was converted to fit.");
            }
            try (Animation flic = Animation.open(made.content(), "", IndexScope.WHOLE_FILE)) {
                Document document = flic.document();
                Delay[] delays = new Delay[document.frameCount()];
                Arrays.setAll(
                        delays,
                        frame -> own != null
                                ? own.timeline().delay(frame)
                                : delays.length == 1
                                        ? stillDelay
                                        : document.timeline().delay(frame));
                Timeline timeline = new Timeline(document.timeline().segments(), delays, Timeline.PathMap.EMPTY);
                return flic.shareAs(new Document(
                        document.kind(),
                        document.dialect(),
                        document.geometry(),
                        timeline,
                        document.frames(),
                        List.of(),
                        document.extras(),
                        document.problems()));
            }
        }
    }
}
