package jiffy.write.make.input;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.Geometry;
import jiffy.read.document.Kind;
import jiffy.read.document.Timeline;
import jiffy.read.form.FlicForm;
import jiffy.read.format.profile.StandardProfiles;
import org.jspecify.annotations.Nullable;

/**
 * The file that the new one is to replace in its game.
 *
 * @param palette its first frame's colours; empty if it has none
 * @param frames the file itself; null where only a sheet's record of it is left
 */
@SuppressWarnings("ArrayRecordComponent") // Originals are never compared.
public record Original(
        FlicForm form,
        int width,
        int height,
        List<Delay> delays,
        List<Clip> clips,
        int[] palette,
        @Nullable Animation frames) {

    /** It stays open until the inputs are closed. */
    public static Original read(Location location, InputFiles inputs) throws IOException {
        return inputs.withFileName(location, () -> {
            Animation file = inputs.closeLater(GameFiles.open(location, SpriteView.AS_STORED));
            Document document = file.document();
            if (document.kind() != Kind.ANIMATION) {
                throw new RefusedFileException("It is not a FLIC, so it has no form to take.");
            }
            Geometry geometry = document.geometry();
            FlicForm.Reader reader = document.extras().form();
            FlicForm form =
                    reader == null ? StandardProfiles.formFor(geometry.format(), geometry.shape()) : reader.read();
            if (reader == null) {
                inputs.loss("Jiffy does not write the form of " + location.displayName() + " (" + document.dialect()
                        + "), so this is a standard " + form.profile().description()
                        + ", without sound, masks or clips.");
            }
            if (document.problems().isDamaged()) {
                inputs.loss(location.displayName()
                        + " is damaged, so its delays were taken from the frames that it still has.");
            }
            Timeline timeline = document.timeline();
            int[] palette = geometry.isIndexed() ? file.firstFrame().palette().clone() : new int[0];
            List<Delay> delays = IntStream.range(0, timeline.frameCount())
                    .mapToObj(timeline::delay)
                    .toList();
            return new Original(form, geometry.width(), geometry.height(), delays, timeline.clips(), palette, file);
        });
    }
}
