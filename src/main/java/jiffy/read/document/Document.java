package jiffy.read.document;

import java.util.List;

/**
 * An indexed file. All of it is immutable but {@code problems}, which grows as frames are decoded.
 *
 * @param dialect the program or game that writes such files, in words
 * @param timeline empty only for a file that holds no picture
 * @param facts what else the header says, in words
 */
public record Document(
        Kind kind,
        String dialect,
        Geometry geometry,
        Timeline timeline,
        FrameSource frames,
        List<Fact> facts,
        Extras extras,
        ProblemLog problems) {

    public int frameCount() {
        return timeline.frameCount();
    }
}
