package jiffy.write.make.indices;

import java.util.Set;
import java.util.function.IntUnaryOperator;
import jiffy.read.form.Profile;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** Each frame's palette: the original's, with the colours that were changed on purpose in the pictures' own. */
final class EditedPalettes {
    private final IndexRules rules;
    private final Profile profile;
    private final boolean cycles;
    private final Set<String> losses;

    /** Where the game reads one palette: that one, and the entries whose colour some picture has decided. */
    private int @Nullable [] single;

    private final boolean[] decided = new boolean[Palettes.SIZE];

    /** @param cycles whether the pictures show the first palette in place of each frame's */
    EditedPalettes(IndexRules rules, boolean cycles, Set<String> losses) {
        this.rules = rules;
        profile = rules.profile();
        this.cycles = cycles;
        this.losses = losses;
    }

    /** For a picture that has no palette, or none that lines up. */
    int[] unedited(Baseline.Frame frame) {
        return (profile.hasOnePalette() ? single(frame) : frame.stored()).clone();
    }

    private int[] single(Baseline.Frame frame) {
        single = single == null ? frame.stored().clone() : single;
        return single;
    }

    /** For a picture whose indices line up. */
    int[] editedBy(SourcePicture.Indexed picture, boolean[] used, Baseline.Frame frame) {
        int[] palette = profile.hasOnePalette() ? single(frame) : frame.stored().clone();
        for (int index = 0; index < Palettes.SIZE; index++) {
            if (!profile.hasOnePalette()) {
                palette[index] = cycles ? cycled(picture, index, frame) : wanted(picture, index, frame);
            } else if (!decided[index] && (used[index] || isEdited(picture, index, frame))) {
                palette[index] = wanted(picture, index, frame);
                decided[index] = used[index];
            } else if (used[index] && disagrees(picture, index, frame)) {
                losses.add(
                        "The pictures' palettes differ and the game reads only one, so some colours had to take other indices.");
            }
        }
        return palette.clone();
    }

    /** Whether the one palette has another colour for an entry than this picture has. */
    boolean disagrees(SourcePicture.Indexed picture, int index, Baseline.Frame frame) {
        return single != null && single[index] != wanted(picture, index, frame);
    }

    private int wanted(SourcePicture.Indexed picture, int index, Baseline.Frame frame) {
        return isEdited(picture, index, frame) ? picture.colourOf(index) | Framebuffer.OPAQUE : frame.stored()[index];
    }

    /**
     * A translucent entry shows how the game draws it, and not what the original stores. An entry of a palette that the user
     * has given is never the picture's to change.
     */
    private boolean isEdited(SourcePicture.Indexed picture, int index, Baseline.Frame frame) {
        int colour = picture.colourOf(index);
        boolean preview = colour >>> 24 < 0xFF
                && (profile.isSprite() || frame.shown()[index] == 0)
                && index < rules.originalPalette().length;
        return (rules.given() == null || index >= rules.given().size())
                && index < picture.palette().length
                && !preview
                && (colour | Framebuffer.OPAQUE) != (frame.shown()[index] | Framebuffer.OPAQUE);
    }

    /** An edited colour is followed to the entry that it has cycled to. One that fades is shifted as its entry was. */
    private int cycled(SourcePicture.Indexed picture, int index, Baseline.Frame frame) {
        int now = frame.stored()[index];
        if (now == frame.shown()[index]) {
            return wanted(picture, index, frame);
        }
        for (int from = 0; from < Palettes.SIZE; from++) {
            if (frame.shown()[from] == now && frame.stored()[from] != now) {
                return isEdited(picture, from, frame) ? picture.colourOf(from) | Framebuffer.OPAQUE : now;
            }
        }
        int edited = isEdited(picture, index, frame) ? picture.colourOf(index) : frame.shown()[index];
        IntUnaryOperator channel = shift -> Math.max(
                0,
                Math.min(
                        0xFF,
                        (now >> shift & 0xFF) + (edited >> shift & 0xFF) - (frame.shown()[index] >> shift & 0xFF)));
        return Palettes.rgb(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
    }
}
