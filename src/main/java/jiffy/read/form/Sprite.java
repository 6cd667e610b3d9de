package jiffy.read.form;

/**
 * Where a game draws a file's frames: they are cut from a larger canvas, whose middle is the spot that the unit stands
 * on.
 *
 * @param x the frames' left edge on the canvas
 */
public record Sprite(int x, int y, int canvasWidth, int canvasHeight) {
    /** The index that is left undrawn. */
    public static final int BACKGROUND = 255;
}
