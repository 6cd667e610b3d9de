package jiffy.write.make.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Sprite;
import org.jspecify.annotations.Nullable;

/** Several inputs' pictures, one after another. */
public final class JoinedPictures {
    private JoinedPictures() {}

    /**
     * Joins sequences end to end.
     *
     * @param directions the name of each part, if they are a sprite's directions; otherwise none
     */
    public static PictureSequence of(List<PictureSequence> parts, List<String> directions) throws IOException {
        PictureSequence first = parts.get(0);
        List<Clip> clips = new ArrayList<>();
        List<Delay> delays = new ArrayList<>();
        int count = 0;
        for (PictureSequence part : parts) {
            if (part.width() != first.width() || part.height() != first.height()) {
                throw new IOException(
                        part.name() + " is " + part.width() + "x" + part.height() + ", but " + first.name() + " is "
                                + first.width() + "x" + first.height() + ", and all frames must be of one size.");
            }
            if (!directions.isEmpty()) {
                clips.add(new Clip(directions.get(clips.size()), count, part.count()));
            }
            delays.addAll(part.delays());
            count += part.count();
        }
        PictureSequence.Pictures pictures = visitor -> {
            AtomicInteger position = new AtomicInteger();
            for (PictureSequence part : parts) {
                part.pictures().forEach((own, picture) -> visitor.visit(position.getAndIncrement(), picture));
            }
        };
        String name = first.name() + " to " + parts.get(parts.size() - 1).name();
        return new PictureSequence(
                name,
                first.width(),
                first.height(),
                count,
                delays.size() == count ? delays : List.of(),
                clips,
                formOf(first.original(), directions.size()),
                Exported.PLAINLY,
                null,
                pictures);
    }

    /** The first part gives the form, but its frames and colours say nothing of the others'. */
    private static @Nullable Original formOf(@Nullable Original first, int directions) {
        if (first == null) {
            return null;
        }
        FlicForm form = first.form();
        Sprite sprite = form.sprite();
        form = sprite == null || directions == 0 ? form : form.withSprite(sprite, directions, (1 << directions) - 1);
        return new Original(form, first.width(), first.height(), List.of(), List.of(), new int[0], null);
    }
}
