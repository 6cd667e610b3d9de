package jiffy.document;

/**
 * How a game draws the palette indices that it reserves for effects. The opacities follow modders' tools and the ramps
 * in real palettes.
 */
public enum GameColours {
    /** Smoke thickens from 224 to 239. Shadow thins from 240, until at 255 it is the background. */
    CIVILIZATION_III,
    /** Only the background is reserved. */
    SIMGOLF_SPRITE,
    /** A file of nothing but shadow, which thins from 248 to 251. */
    SIMGOLF_SHADOW;

    public static final int FIRST_SMOKE = 224;
    private static final int FIRST_SHADOW = 240;
    public static final int FIRST_SIMGOLF_SHADOW = 248;

    /** Replaces the reserved entries of a {@code 0xAARRGGBB} palette. */
    public void applyTo(int[] palette) {
        for (int index = FIRST_SMOKE; index < Sprite.BACKGROUND; index++) {
            if (this == CIVILIZATION_III) {
                palette[index] = index < FIRST_SHADOW
                        ? (17 * (index - FIRST_SMOKE)) << 24 | 0xFFFFFF
                        : (16 * (255 - index)) << 24;
            } else if (this == SIMGOLF_SHADOW && index >= FIRST_SIMGOLF_SHADOW) {
                palette[index] = Math.max(0, 128 - 32 * (index - FIRST_SIMGOLF_SHADOW)) << 24;
            }
        }
        palette[Sprite.BACKGROUND] = 0;
    }
}
