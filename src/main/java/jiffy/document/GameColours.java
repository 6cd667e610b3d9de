package jiffy.document;

/** How a game draws the palette indices that it reserves for effects. */
@FunctionalInterface
public interface GameColours {
    /** Replaces the reserved entries of a {@code 0xAARRGGBB} palette. */
    void applyTo(int[] palette);
}
