package jiffy.read.form;

import java.io.IOException;
import java.util.Optional;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/**
 * What a program that loads a FLIC expects of it, beyond its pictures. A file that is written in the same form can take
 * its place.
 *
 * @param sprite where a game draws the frames
 * @param directions how many equally long clips there are, each with its own ring frame
 * @param directionBits a bit for each direction, as a sprite's header has them
 */
public record FlicForm(
        Profile profile,
        PixelFormat format,
        PixelShape shape,
        Habits habits,
        @Nullable Sprite sprite,
        int directions,
        int directionBits) {

    /** Finds a file's form. Its habits show only in all its frames, so this is put off until it is needed. */
    @FunctionalInterface
    public interface Reader {
        FlicForm read() throws IOException;
    }

    /** A form of one clip, with no original's habits. */
    public static FlicForm plain(Profile profile, PixelFormat format, PixelShape shape) {
        return new FlicForm(profile, format, shape, Habits.of(profile), null, 1, 0);
    }

    /** A sprite on a square canvas, at its corner until it is placed. */
    public static FlicForm ofEightDirections(Profile profile, int canvas) {
        return plain(profile, PixelFormat.INDEXED, PixelShape.SQUARE)
                .withSprite(new Sprite(0, 0, canvas, canvas), 8, 0xFF);
    }

    public FlicForm withHabits(Habits other) {
        return new FlicForm(profile, format, shape, other, sprite, directions, directionBits);
    }

    public FlicForm withSprite(Sprite placement, int directionCount, int bits) {
        return new FlicForm(profile, format, shape, habits, placement, directionCount, bits);
    }

    /** The usual extension of such a file. */
    public String extension() {
        return format == PixelFormat.BGR888 ? "flt" : profile.extension();
    }

    /** How long a frame with no delay of its own lasts, where the habits say so. */
    public Optional<Delay> headerDelay() {
        if (!habits.statesSpeed()) {
            return Optional.of(Habits.UNSTATED_SPEED);
        }
        return Optional.of(new Delay(habits.headerSpeed(), profile.header().ticksPerSecond()))
                .filter(delay -> delay.numerator() > 0);
    }
}
