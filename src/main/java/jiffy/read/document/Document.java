package jiffy.read.document;

import java.util.List;
import java.util.stream.Stream;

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

    /** This file with a sound in place of its own, which starts with each clip. */
    public Document withSound(SoundStream sound) {
        Extras sounding = extras.withSound(timeline.clips().stream()
                .map(clip -> sound.startingAt(clip.firstFrame()))
                .toList());
        return new Document(kind, dialect, geometry, timeline, frames, facts, sounding, problems);
    }

    public Document withFact(Fact fact) {
        List<Fact> all = Stream.concat(facts.stream(), Stream.of(fact)).toList();
        return new Document(kind, dialect, geometry, timeline, frames, all, extras, problems);
    }
}
