package jiffy.play.playback;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import jiffy.engine.Animation;
import jiffy.fixture.Decoded;
import jiffy.read.document.FrameRange;

/** A real playback thread on a fake clock. */
final class PlayerHarness implements Player.Listener, AutoCloseable {
    static final long MILLI = 1_000_000;

    final FakeClock clock;
    final Player player;
    final List<String> failures = new CopyOnWriteArrayList<>();
    final AtomicInteger soundFailures = new AtomicInteger();
    private final Animation animation;
    private DecodedFrame shown;
    private DecodedFrame upcoming;
    private int framesShown;

    PlayerHarness(Animation animation, PlayMode mode, FakeLine line) throws InterruptedException {
        this(animation, mode, line, line.clock);
    }

    PlayerHarness(Animation animation, PlayMode mode, AudioOutput audio, FakeClock clock) throws InterruptedException {
        this.clock = clock;
        this.animation = animation;
        player = Player.start(animation, 0, mode, clock, audio, this);
        player.setPlaying(true);
        displayed();
    }

    PlayerHarness(byte[] file, PlayMode mode) throws IOException, InterruptedException {
        this(Decoded.open(file), mode, new FakeLine());
    }

    static PlayMode mode(boolean loop, double speed, Direction direction, FrameRange range) {
        return new PlayMode(loop, speed, direction, range, null, false, false);
    }

    /** The frame on screen, once the thread has caught up. */
    DecodedFrame displayed() throws InterruptedException {
        clock.settle();
        player.collect(this::show, early -> upcoming = early);
        return shown;
    }

    private void show(DecodedFrame due) {
        shown = due;
        upcoming = null;
        framesShown++;
    }

    /** The frame that has been handed over early, if any. */
    DecodedFrame upcoming() throws InterruptedException {
        displayed();
        return upcoming;
    }

    /** Moves the clock from one wake-up to the next until another frame is due, and returns the time. */
    long awaitFrame() throws InterruptedException {
        displayed();
        for (int before = framesShown; framesShown == before; displayed()) {
            clock.moveTo(clock.settle());
        }
        return clock.nanos();
    }

    /** The frames shown, this one first, when the clock goes from deadline to deadline so many times or to the end. */
    List<Integer> play(int steps) throws InterruptedException {
        List<Integer> frames = new ArrayList<>(List.of(displayed().frame()));
        for (int step = 0; step < steps && displayed().isPlaying(); step++) {
            awaitFrame();
            if (displayed().isPlaying()) {
                frames.add(displayed().frame());
            }
        }
        return frames;
    }

    @Override
    public void frameReady() {}

    @Override
    public void failed(Throwable cause) {
        failures.add(cause.getMessage());
    }

    @Override
    public void soundUnavailable() {
        soundFailures.incrementAndGet();
    }

    @Override
    public void close() throws IOException {
        player.close();
        animation.close();
    }
}
