package jiffy.read.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a game makes of a sprite's palette indices. The opacities follow modders' tools and the ramps in real palettes.
 *
 * @param firstPaintable with {@code lastPaintable}, the indices that a painted colour may be given
 * @param shadowFile the second file that holds the sprite's shadow, where the game has one
 */
public record GameColours(
        int firstPaintable,
        int lastPaintable,
        List<Reserved> reserved,
        @Nullable ShadowFile shadowFile) {

    /** What an index stands for. */
    public enum Role {
        ORDINARY("ordinary colours"),
        /** Replaced by the colours of the civilisation that owns the unit. */
        CIVILISATION("civilisation colours"),
        SMOKE("smoke"),
        SHADOW("shadow"),
        BACKGROUND("background");

        private final String description;

        Role(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }

        /** Whether the game draws it translucent, in a colour of its own and not the stored one. */
        public boolean isEffect() {
            return this == SMOKE || this == SHADOW;
        }
    }

    /** Indices that have one meaning. An effect is drawn in {@code rgb}, with an alpha that changes by even steps. */
    public record Reserved(Role role, int first, int last, int rgb, int firstAlpha, int alphaStep) {
        public static final Reserved BACKGROUND =
                new Reserved(Role.BACKGROUND, Sprite.BACKGROUND, Sprite.BACKGROUND, 0, 0, 0);

        public static Reserved opaque(Role role, int first, int last) {
            return new Reserved(role, first, last, 0, 0xFF, 0);
        }
    }

    /** A file beside a sprite, whose name is the sprite's with {@code ending} in place of the extension. */
    public record ShadowFile(String ending, GameColours colours) {}

    public Role roleOf(int index) {
        for (Reserved range : reserved) {
            if (index >= range.first() && index <= range.last()) {
                return range.role();
            }
        }
        return Role.ORDINARY;
    }

    public boolean has(Role role) {
        for (Reserved range : reserved) {
            if (range.role() == role) {
                return true;
            }
        }
        return false;
    }

    public boolean isPaintable(int index) {
        return index >= firstPaintable && index <= lastPaintable;
    }

    /** Whether even the paintable indices have a meaning, so that their colours must stay. */
    public boolean hasFixedPalette() {
        return roleOf(firstPaintable) != Role.ORDINARY;
    }

    /** Replaces the effects and the background in a {@code 0xAARRGGBB} palette by what the game draws. */
    public void applyTo(int[] palette) {
        for (Reserved range : reserved) {
            for (int index = range.first(); index <= range.last() && range.role() != Role.CIVILISATION; index++) {
                int alpha = Math.max(0, range.firstAlpha() + range.alphaStep() * (index - range.first()));
                palette[index] = alpha << 24 | range.rgb();
            }
        }
    }
}
