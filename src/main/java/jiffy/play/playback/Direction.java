package jiffy.play.playback;

/** Which way playback runs. */
public enum Direction {
    FORWARD,
    REVERSE,
    BACK_AND_FORTH
}
