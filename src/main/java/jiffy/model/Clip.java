package jiffy.model;

/**
 * A run of frames that loops by itself: a Civilization III direction, an EGI segment, or the whole of any other file.
 *
 * @param name what the file calls it; empty where the file is not divided
 * @param firstFrame its first frame, counted from 0 through all the file's clips
 * @param frameCount one or more, without the ring frame
 */
public record Clip(String name, int firstFrame, int frameCount) {
    /** Returns the number of the clip's last frame. */
    public int lastFrame() {
        return firstFrame + frameCount - 1;
    }

    /** Tells whether a frame number lies in this clip. */
    public boolean contains(int frame) {
        return frame >= firstFrame && frame <= lastFrame();
    }
}
