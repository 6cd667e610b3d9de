package jiffy.game;

/**
 * How a game's sprite is laid out. Other files ignore it.
 *
 * @param shadow whether a SimGolf sprite is drawn over the shadow file beside it
 * @param allDirections whether every direction is in one picture
 * @param fullCanvas whether the frames are at their offset on the canvas that they were cut from
 */
public record SpriteView(boolean shadow, boolean allDirections, boolean fullCanvas) {
    public static final SpriteView AS_STORED = new SpriteView(false, false, false);
}
