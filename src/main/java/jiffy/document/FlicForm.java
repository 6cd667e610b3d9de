package jiffy.document;

import jiffy.model.PixelShape;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/**
 * What a program that loads a FLIC expects of it, beyond its pictures. A file that is written in the same form can take
 * its place.
 *
 * @param statesSpeed false where the header's speed is 0, and the game decides
 * @param storedName the eight bytes that Ultima VII puts before the header, as Latin-1; empty in any other file
 * @param sprite where a Firaxis game draws the frames
 * @param directions how many equally long clips there are, each with its own ring frame
 * @param directionBits a bit for each direction, as a Firaxis header has them
 */
public record FlicForm(
        Variant variant,
        PixelFormat format,
        PixelShape shape,
        boolean statesSpeed,
        String storedName,
        @Nullable Sprite sprite,
        int directions,
        int directionBits) {
    /** The kinds of FLIC that Jiffy writes. */
    public enum Variant {
        FLC("FLC", "flc"),
        FLI("FLI", "fli"),
        DTA("FLH", "flh"),
        ROCK_RAIDERS("LEGO Rock Raiders FLH", "flh"),
        BULLFROG("Bullfrog animation", "flc"),
        CIVILIZATION_III_UNIT("Civilization III unit", "flc"),
        CIVILIZATION_III_LEADER_HEAD("Civilization III leader head", "flc"),
        SIMGOLF_SPRITE("SimGolf sprite", "flc"),
        SIMGOLF_SHADOW("SimGolf shadow", "flc");

        private final String description;
        private final String extension;

        Variant(String description, String extension) {
            this.description = description;
            this.extension = extension;
        }

        public String description() {
            return description;
        }

        public String extension() {
            return extension;
        }

        /** Whether it has directions and an offset on a canvas. */
        public boolean isSprite() {
            return this == CIVILIZATION_III_UNIT || this == SIMGOLF_SPRITE || this == SIMGOLF_SHADOW;
        }

        /** Whether its game is known to read only the first frame's palette. */
        public boolean hasOnePalette() {
            return this == CIVILIZATION_III_UNIT || this == CIVILIZATION_III_LEADER_HEAD;
        }

        public boolean hasSixBitColours() {
            return this == FLI || this == BULLFROG;
        }
    }

    /** A form of one clip, with a speed and no name. */
    public static FlicForm plain(Variant variant, PixelFormat format, PixelShape shape) {
        return new FlicForm(variant, format, shape, true, "", null, 1, 0);
    }

    public FlicForm withSprite(Sprite placement, int directionCount, int bits) {
        return new FlicForm(variant, format, shape, statesSpeed, storedName, placement, directionCount, bits);
    }
}
