package jiffy.write.make.input;

import jiffy.model.Delay;
import jiffy.read.form.Profile;
import jiffy.read.format.profile.StandardProfiles;
import org.jspecify.annotations.Nullable;

/**
 * What the user has asked for, as far as it changes how an input is read.
 *
 * @param profile of the form that is known before the pictures are
 * @param like the original that the user named
 * @param delay every frame's
 * @param fit the size that the pictures are to get
 */
public record Wanted(
        Profile profile,
        @Nullable Original like,
        @Nullable Delay delay,
        @Nullable Fit fit) {
    public static final Wanted NOTHING = new Wanted(StandardProfiles.FLC, null, null, null);
}
