package jiffy.read.document;

import jiffy.model.Clip;

/** Some frames in a row, numbered through the whole file. */
public record FrameRange(int firstFrame, int frameCount) {

    public static FrameRange of(Clip clip) {
        return new FrameRange(clip.firstFrame(), clip.frameCount());
    }

    public int lastFrame() {
        return firstFrame + frameCount - 1;
    }

    public boolean contains(int frame) {
        return frame >= firstFrame && frame <= lastFrame();
    }
}
