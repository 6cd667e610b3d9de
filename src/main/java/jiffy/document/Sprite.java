package jiffy.document;

/**
 * Where a game draws a file's frames: they are cut from a larger canvas, whose middle is the spot that the unit stands
 * on.
 *
 * @param x the frames' left edge on the canvas
 */
public record Sprite(Game game, int x, int y, int canvasWidth, int canvasHeight) {
    /** The index that both games leave undrawn. */
    public static final int BACKGROUND = 255;

    /** Firaxis's games, which share a header and differ in what the indices mean. */
    public enum Game {
        CIVILIZATION_III,
        SIMGOLF
    }
}
