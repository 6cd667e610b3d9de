package jiffy.playback;

import jiffy.document.Document;
import jiffy.document.Timeline;
import jiffy.model.Clip;
import jiffy.model.Delay;

/**
 * Which frame is due, and until when. It decodes nothing, and belongs to the playback thread. Each frame starts exactly
 * when the one before was due to end, whenever the thread happened to wake, so error never accumulates.
 */
final class Transport {
    /** Later than this, the machine was stalled or asleep, and playback resumes rather than races. */
    private static final double STALL_NANOS = 0.5e9;

    /** Enough to get a large frame ready, and too little to be noticed when a command cuts it off. */
    private static final double LONGEST_LEAD_NANOS = 20e6;

    /** Frames that pass quicker than this are not got ready early: no screen shows them all. */
    private static final double SHORTEST_LED_FRAME_NANOS = 8e6;

    private static final int UNDECIDED = -2;

    private final Document document;
    private final Timeline timeline;
    private final Route route;
    private final AudioFeeder sound;
    private final Ticker ticker;
    private PlayMode mode;
    private int frame;
    private int next = UNDECIDED;
    private boolean playing;
    private boolean suspended;
    private double frameStart;

    /** How much of the frame's time had passed when the clock was last stopped or rescaled. */
    private double elapsedPart;

    Transport(Document document, PlayMode mode, AudioFeeder sound, Ticker ticker) {
        this.document = document;
        this.timeline = document.timeline();
        this.route = new Route(timeline);
        this.mode = mode;
        this.sound = sound;
        this.ticker = ticker;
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

    /** The clip that is being headed for, or else a frame's own. */
    int chosenClip(int shown) {
        return route.goal() == Timeline.NONE ? timeline.clipIndexOf(shown) : route.goal();
    }

    void setPlaying(boolean play) {
        if (play == playing || timeline.seconds() == 0) {
            return;
        }
        holdClock();
        playing = play;
        int start = route.startFrom(frame, mode);
        if (play && (start != frame || elapsedPart >= 1)) {
            seek(start);
        } else {
            releaseClock(true);
        }
    }

    void setSuspended(boolean suspend) {
        holdClock();
        suspended = suspend;
        releaseClock(true);
    }

    void setMode(PlayMode changed) {

        holdClock();
        mode = changed;
        releaseClock(false);
    }

    void seek(int target) {
        route.restart();
        frame = Math.max(0, Math.min(target, timeline.frameCount() - 1));
        elapsedPart = 0;
        releaseClock(true);
    }

    /** Pauses, and moves within the clip: round its ends if looping, else as far as they allow. */
    void step(int frames) {
        playing = false;
        Clip clip = timeline.clipOf(frame);
        int place = frame - clip.firstFrame() + frames;
        int count = clip.frameCount();
        seek(clip.firstFrame() + (mode.loop() ? Math.floorMod(place, count) : Math.max(0, Math.min(place, count - 1))));
    }

    void chooseClip(int clip) {
        if (playing && mode.direction() == Direction.FORWARD && route.headFor(clip, frame)) {
            cueSound(ticker.nanos(), false);
        } else {
            seek(timeline.segments().get(clip).clip().firstFrame());
        }
    }

    /** When the present frame ends, or {@link Ticker#NEVER}. */
    long deadline() {
        return isRunning() ? (long) Math.ceil(frameStart + frameNanos()) : Ticker.NEVER;
    }

    /** When to start getting the next frame ready, or {@link Ticker#NEVER}. */
    long leadStart() {
        if (!isRunning() || frameNanos() < SHORTEST_LED_FRAME_NANOS) {
            return deadline();
        }
        return deadline() - (long) Math.min(LONGEST_LEAD_NANOS, frameNanos() / 2);
    }

    /** The frame after this one, or {@link Route#END}. The route cannot go back, so {@link #advance} must follow. */
    int decideNext() {
        if (!hasDecided()) {
            next = route.next(frame, mode);
        }
        return next;
    }

    boolean hasDecided() {
        return next != UNDECIDED;
    }

    /** Goes on by one frame, or stops at the end. Before the deadline, this cuts the present frame short. */
    void advance(long now) {
        int entered = decideNext();
        next = UNDECIDED;
        if (entered == Route.END) {
            playing = false;
            elapsedPart = 1;
            cueSound(now, true);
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

    private double frameNanos() {
        Delay delay = mode.fixedDelay() == null ? timeline.delay(frame) : mode.fixedDelay();
        return delay.seconds() * 1e9 / mode.speed();
    }

    private void holdClock() {
        if (isRunning()) {
            elapsedPart = Math.min(0.999, (ticker.nanos() - frameStart) / frameNanos());
        }
    }

    private void releaseClock(boolean jump) {
        long now = ticker.nanos();
        frameStart = now - elapsedPart * frameNanos();
        cueSound(now, jump);
    }

    private void cueSound(long now, boolean jump) {
        sound.cue(
                isRunning() && mode.isAudible()
                        ? new SoundSchedule(document, route.copy(), mode, frame, frameStart)
                        : null,
                now,
                jump);
    }
}
