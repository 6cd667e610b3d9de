package jiffy.play.playback;

import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.read.document.Document;
import jiffy.read.document.Timeline;

/**
 * Which frame is due, and until when. It decodes nothing, and belongs to the playback thread. Each frame starts exactly
 * when the one before was due to end, whenever the thread happened to wake, so error never accumulates.
 */
final class Transport {
    /**
     * If playback is later than this, the machine was stalled or asleep. It then resumes from where it was instead of
     * catching up.
     */
    private static final double STALL_NANOS = 0.5e9;

    private final Document document;
    private final Timeline timeline;
    private final FrameSequencer sequencer;
    private final AudioFeeder sound;
    private final Clock clock;
    private final Runnable onEnd;

    /** The clip that the user chose last, until they seek. The file's own links may have led away from it since. */
    private int lastChosenClip = Timeline.NONE;

    private PlayMode mode;
    private int frame;

    private boolean playing;
    private boolean suspended;
    private double frameStart;

    /** The fraction of the frame's delay that had passed when playback last paused or changed speed. */
    private double elapsedPart;

    Transport(Document document, PlayMode mode, AudioFeeder sound, Clock clock, Runnable onEnd) {
        this.onEnd = onEnd;
        this.document = document;
        this.timeline = document.timeline();
        this.sequencer = new FrameSequencer(timeline);
        this.mode = mode;
        this.sound = sound;
        this.clock = clock;
    }

    int frame() {
        return frame;
    }

    boolean isPlaying() {
        return playing;
    }

    PlayMode mode() {
        return mode;
    }

    /** The clip that the path map is leading to, or else the one that holds a frame. */
    int chosenClip(int shown) {
        return sequencer.goal() == Timeline.NONE ? timeline.clipIndexOf(shown) : sequencer.goal();
    }

    void setPlaying(boolean play) {
        if (play == playing || timeline.seconds() == 0) {
            return;
        }
        stopClock();
        playing = play;
        int start = sequencer.startFrom(frame, mode);
        if (play && (start != frame || elapsedPart >= 1)) {
            seek(start);
        } else {
            startClock(true);
        }
    }

    void setSuspended(boolean suspend) {
        stopClock();
        suspended = suspend;
        startClock(true);
    }

    void setMode(PlayMode changed) {

        stopClock();
        mode = changed;
        startClock(false);
    }

    void seek(int target) {
        sequencer.restart();
        lastChosenClip = Timeline.NONE;
        frame = Math.max(0, Math.min(target, timeline.frameCount() - 1));
        elapsedPart = 0;
        startClock(true);
    }

    /** Pauses, and moves within the clip. It wraps at the clip's ends if looping is on, and otherwise stops there. */
    void step(int frames) {
        playing = false;
        Clip clip = timeline.clipOf(frame);
        int place = frame - clip.firstFrame() + frames;
        int count = clip.frameCount();
        seek(clip.firstFrame() + (mode.loop() ? Math.floorMod(place, count) : Math.max(0, Math.min(place, count - 1))));
    }

    void jump(int frames) {
        Clip clip = timeline.clipOf(frame);
        seek(Math.max(clip.firstFrame(), Math.min(frame + frames, clip.lastFrame())));
    }

    /**
     * Going forward counts from the user's last choice, not from the playing clip. Otherwise a clip that links back to
     * an earlier one could never be passed.
     */
    void stepClip(boolean forward) {
        int count = timeline.segments().size();
        int current = chosenClip(frame);
        int next = ((lastChosenClip == Timeline.NONE ? current : lastChosenClip) + 1) % count;
        chooseClip(forward ? (next == current ? next + 1 : next) % count : (current + count - 1) % count);
    }

    void chooseClip(int clip) {
        if (playing && mode.direction() == Direction.FORWARD && sequencer.setGoal(clip, frame)) {
            cueSound(clock.nanos(), false);
        } else {
            seek(timeline.segments().get(clip).clip().firstFrame());
        }
        lastChosenClip = clip;
    }

    /** When the present frame ends, or {@link Clock#NEVER}. */
    long deadline() {
        return isRunning() ? (long) Math.ceil(frameStart + frameNanos()) : Clock.NEVER;
    }

    /** The frame that {@link #advance} will go to, or {@link FrameSequencer#END}. */
    int peekNext() {
        return sequencer.copy().next(frame, mode);
    }

    /** Goes on by one frame, or stops at the end. Before the deadline, this cuts the present frame short. */
    void advance(long now) {
        int entered = sequencer.next(frame, mode);
        if (entered == FrameSequencer.END) {
            playing = false;
            elapsedPart = 1;
            cueSound(now, true);
            onEnd.run();
            return;
        }
        frameStart += frameNanos();
        boolean stalled = now - frameStart > STALL_NANOS;
        frame = entered;
        if (stalled || now < frameStart) {
            frameStart = (double) now;
            cueSound(now, stalled);
        }
    }

    private boolean isRunning() {
        return playing && !suspended;
    }

    double frameNanos() {
        Delay delay = mode.fixedDelay() == null ? timeline.delay(frame) : mode.fixedDelay();
        return delay.seconds() * 1e9 / mode.speed();
    }

    private void stopClock() {
        if (isRunning()) {
            elapsedPart = Math.min(0.999, (clock.nanos() - frameStart) / frameNanos());
        }
    }

    private void startClock(boolean jump) {
        long now = clock.nanos();
        frameStart = now - elapsedPart * frameNanos();
        cueSound(now, jump);
    }

    private void cueSound(long now, boolean jump) {
        sound.cue(
                isRunning() && mode.isAudible()
                        ? new SoundSchedule(document, sequencer.copy(), mode, frame, frameStart)
                        : null,
                now,
                jump);
    }
}
