package jiffy.playback;

import java.util.BitSet;
import java.util.List;
import jiffy.document.Bisection;
import jiffy.document.Document;
import jiffy.document.SoundStream;
import jiffy.document.Timeline;

/** Finds the sample that belongs to a moment of the picture. */
final class SoundCues {
    private final Timeline timeline;
    private final List<SoundStream> streams;
    private final BitSet startFrames = new BitSet();
    private final Speaker speaker;

    SoundCues(Document document, Speaker speaker) {
        this.timeline = document.timeline();
        this.streams = document.extras().sound();
        this.speaker = speaker;
        for (SoundStream stream : streams) {
            startFrames.set(stream.startFrame());
        }
    }

    boolean startsAt(int frame) {
        return startFrames.get(frame);
    }

    /** Plays what sounds so far into a frame, that moment being {@code nanos} on the ticker. */
    void cue(int frame, double secondsIntoFrame, long nanos) {
        int start = startFrames.previousSetBit(frame);
        if (start < timeline.clipOf(frame).firstFrame()) {
            silence();
            return;
        }
        SoundStream stream =
                streams.get(Bisection.count(streams.size(), i -> streams.get(i).startFrame() <= frame) - 1);
        speaker.play(stream, timeline.secondsBetween(start, frame) + secondsIntoFrame, nanos);
    }

    void silence() {
        speaker.silence();
    }
}
