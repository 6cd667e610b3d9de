package jiffy.write.make.input;

import jiffy.model.Delay;
import org.jspecify.annotations.Nullable;

/**
 * What the user has asked for, as far as it changes how an input is read.
 *
 * @param like the original that the user named
 * @param delay every frame's
 * @param fit the size that the pictures are to get
 */
public record Wanted(
        @Nullable Original like,
        @Nullable Delay delay,
        @Nullable Fit fit) {
    public static final Wanted NOTHING = new Wanted(null, null, null);
}
