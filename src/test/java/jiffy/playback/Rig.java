package jiffy.playback;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import jiffy.engine.Animation;
import jiffy.fixture.Decoded;
import jiffy.model.Clip;

/** A real playback thread on a fake clock. */
final class Rig implements Player.Listener, AutoCloseable {
    static final long MILLI = 1_000_000;

    final FakeTicker ticker;
    final Player player;
    final List<String> failures = new CopyOnWriteArrayList<>();
    final AtomicInteger soundComplaints = new AtomicInteger();
    private final Animation animation;
    private Shot shot;
    private Shot coming;
    private int shown;

    Rig(Animation animation, PlayMode mode, FakeLine line) throws InterruptedException {
        this(animation, mode, line, line.clock);
    }

    Rig(Animation animation, PlayMode mode, AudioOutput audio, FakeTicker ticker) throws InterruptedException {
        this.ticker = ticker;
        this.animation = animation;
        player = Player.start(animation, mode, ticker, audio, this);
        player.setPlaying(true);
        shot();
    }

    Rig(byte[] file, PlayMode mode) throws IOException, InterruptedException {
        this(Decoded.open(file), mode, new FakeLine());
    }

    static PlayMode mode(boolean loop, double speed, Direction direction, Clip range) {
        return new PlayMode(loop, speed, direction, range, null, false, false);
    }

    /** The shot on screen, once the thread has caught up. */
    Shot shot() throws InterruptedException {
        ticker.settle();
        player.collect(this::show, early -> coming = early);
        return shot;
    }

    private void show(Shot due) {
        shot = due;
        coming = null;
        shown++;
    }

    /** The shot that has been handed over early, if any. */
    Shot coming() throws InterruptedException {
        shot();
        return coming;
    }

    /** Moves the clock from one wake-up to the next until another shot is due, and returns the time. */
    long awaitShot() throws InterruptedException {
        shot();
        for (int before = shown; shown == before; shot()) {
            ticker.moveTo(ticker.settle());
        }
        return ticker.nanos();
    }

    /** The frames shown, this one first, when the clock goes from deadline to deadline so many times or to the end. */
    List<Integer> play(int steps) throws InterruptedException {
        List<Integer> frames = new ArrayList<>(List.of(shot().frame()));
        for (int step = 0; step < steps && shot().isPlaying(); step++) {
            awaitShot();
            if (shot().isPlaying()) {
                frames.add(shot().frame());
            }
        }
        return frames;
    }

    @Override
    public void shotReady() {}

    @Override
    public void failed(Throwable cause) {
        failures.add(cause.getMessage());
    }

    @Override
    public void soundUnavailable() {
        soundComplaints.incrementAndGet();
    }

    @Override
    public void close() throws IOException {
        player.close();
        animation.close();
    }
}
