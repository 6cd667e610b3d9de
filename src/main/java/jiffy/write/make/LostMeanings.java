package jiffy.write.make;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import jiffy.read.form.GameColours;
import jiffy.write.make.input.Census;

/**
 * Compares a new sprite with its original, and names the meanings that it has lost.
 *
 * @param translucent whether the pictures were exported as the game draws them
 * @param newPixels how many pixels have a colour that the original's palette lacks
 */
record LostMeanings(Census before, Census after, boolean translucent, long newPixels) {
    /** Below this share of what the original had, a meaning counts as mostly gone. */
    private static final double MOSTLY_GONE = 0.5;

    /** A cause that several meanings share is given with the first. */
    List<String> sentences() {
        Set<String> causes = new HashSet<>();
        return Stream.of(GameColours.Role.values())
                .filter(role ->
                        role != GameColours.Role.ORDINARY && after.amount(role) < MOSTLY_GONE * before.amount(role))
                .map(role -> causes.add(causeOf(role)) ? describe(role) + " " + causeOf(role) : describe(role))
                .toList();
    }

    private String describe(GameColours.Role role) {
        String verb = role == GameColours.Role.CIVILISATION ? " are " : " is ";
        return String.format(
                Locale.ROOT,
                "The %s%s%s: %,d pixels, where the original has %,d.",
                role.description(),
                verb,
                after.count(role) == 0 ? "gone" : "mostly gone",
                after.count(role),
                before.count(role));
    }

    private String causeOf(GameColours.Role role) {
        if (role == GameColours.Role.BACKGROUND) {
            return "It was probably filled, or flattened over another colour, and the game will draw that as a box.";
        }
        if (role.isEffect() && translucent) {
            return "The paint program probably dropped the partial transparency; repaint a sheet in the stored colours.";
        }
        return 2 * newPixels >= before.count(role) - after.count(role)
                ? "Those pixels have other colours now, probably from painting over them, a filter or a lossy save."
                : "Those pixels were probably erased or filled, or lost with the picture's partial transparency.";
    }
}
