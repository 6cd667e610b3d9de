package jiffy.play.playback;

import java.io.IOException;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.model.Clip;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * The playback thread of one animation, which must have frames. It owns the decoder: any thread may send commands,
 * none of which waits, and the listener is told when there is a frame to collect. It starts paused.
 *
 * <p>While playing, each frame is handed over {@linkplain FrameHandoff a little early}. A command that comes between
 * that and the frame's deadline makes the frame due at once, since the decoder has already left the one before.
 */
public final class Player implements AutoCloseable {
    /** When decoding cannot keep up, the picture is still refreshed this often. */
    private static final long MAX_CATCH_UP_NANOS = 50_000_000;

    private final Animation animation;
    private final Clock clock;
    private final Listener listener;
    private final AudioFeeder sound;
    private final Transport transport;
    private final FrameHandoff handoff;
    private final Queue<Runnable> commands = new ConcurrentLinkedQueue<>();
    private final BooleanSupplier interrupted = this::hasOtherWork;
    private volatile boolean closed;
    private @Nullable Playhead compared;
    private long framesDecoded;

    /** Whether the transport's position or state has changed since a frame was last handed over. */
    private boolean stale = true;

    /** Is called on the playback and sound threads, and must not block them. */
    public interface Listener {
        /** {@link Player#collect} has something new. Not called again until that is collected. */
        void frameReady();

        /** The file can no longer be read, or there was a bug. Playback has paused, unless only the sound failed. */
        void failed(Throwable cause);

        /** Playback has stopped by itself, because it does not loop. */
        default void reachedEnd() {}

        /** The sound cannot be played; the picture goes on. */
        void soundUnavailable();
    }

    private Player(Animation animation, PlayMode mode, Clock clock, AudioOutput audio, Listener listener) {
        this.animation = animation;
        this.clock = clock;
        this.listener = listener;
        sound = new AudioFeeder(animation, audio, clock, listener);
        transport = new Transport(animation.document(), mode, sound, clock, listener::reachedEnd);
        handoff = new FrameHandoff(listener::frameReady);
    }

    /** Starts the thread. The animation stays the caller's to close. */
    public static Player start(
            Animation animation, int frame, PlayMode mode, Clock clock, AudioOutput audio, Listener listener) {
        return start(animation, frame, mode, clock, audio, listener, player -> {});
    }

    /** As the other {@code start}, with commands that are carried out before the first frame is handed over. */
    public static Player start(
            Animation animation,
            int frame,
            PlayMode mode,
            Clock clock,
            AudioOutput audio,
            Listener listener,
            Consumer<Player> first) {
        Player player = new Player(animation, mode, clock, audio, listener);
        player.transport.seek(frame);
        first.accept(player);
        Thread thread = new Thread(player::run, "jiffy-playback");
        thread.setDaemon(true);
        thread.start();
        return player;
    }

    /** Has each frame come with another animation's in place of the one before. Both must have the same frames and size. */
    public void compareWith(Animation other) {
        send(() -> compared = other.newPlayhead());
    }

    public void setPlaying(boolean playing) {
        send(() -> transport.setPlaying(playing));
    }

    public void togglePlaying() {
        send(() -> transport.setPlaying(!transport.isPlaying()));
    }

    /** Stops the clock while the picture is hidden, without changing the play or pause state. */
    public void setSuspended(boolean suspended) {
        send(() -> transport.setSuspended(suspended));
    }

    public void setMode(PlayMode mode) {
        send(() -> transport.setMode(mode));
    }

    /** Of many seeks that are pending, only the newest is decoded. */
    public void seek(int frame) {
        send(() -> transport.seek(frame));
    }

    /** Pauses, and moves by so many frames. */
    public void step(int frames) {
        send(() -> transport.step(frames));
    }

    /** Moves by so many frames, as far as the clip allows, and plays on if it was playing. */
    public void jump(int frames) {
        send(() -> transport.jump(frames));
    }

    /** Goes to the next or the previous clip, as {@link #chooseClip} does. */
    public void stepClip(boolean forward) {
        send(() -> transport.stepClip(forward));
    }

    /** Goes to a clip: by the file's path map while playing, if the map has a route, and otherwise at once. */
    public void chooseClip(int clip) {
        send(() -> transport.chooseClip(clip));
    }

    /**
     * Hands over the newest frame, on the caller's thread: to {@code due} if it is to be displayed now, or to {@code
     * upcoming} if it soon will be. An upcoming frame comes again when it is due, unless a newer one overtakes it.
     */
    public void collect(Consumer<DecodedFrame> due, Consumer<DecodedFrame> upcoming) {
        handoff.collect(due, upcoming);
    }

    /** Whether the listener has been told of a frame, and has not collected it yet. */
    public boolean awaitsCollection() {
        return handoff.awaitsWindow();
    }

    /** A copy of the frame that is due and not yet collected, for any thread to keep. Each is given once. */
    public Optional<DecodedFrame> copyDueFrame() {
        return handoff.copyDueFrame();
    }

    /** Ends the threads soon, without waiting for them. */
    @Override
    public void close() {
        closed = true;
        clock.wake();
    }

    private void send(Runnable command) {
        commands.add(command);
        clock.wake();
    }

    private boolean hasOtherWork() {
        return closed || !commands.isEmpty();
    }

    private void run() {
        try {
            sound.open();
            Playhead playhead = animation.newPlayhead();
            while (!closed) {
                clock.sleepUntil(work(playhead));
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error failure) {
            listener.failed(failure);
        } finally {
            sound.close();
        }
    }

    /** Does all that is due, and returns when to wake next. */
    private long work(Playhead playhead) {
        try {
            if (clock.nanos() >= transport.deadline()) {
                enterEarlyFrame();
            }
            for (Runnable command = commands.poll(); command != null; command = commands.poll()) {
                enterEarlyFrame();
                command.run();
                stale = true;
            }
            if (!handoff.holdsEarlyFrame()) {
                publishDueFrame(playhead);
                return publishEarlyFrame(playhead);
            }
        } catch (IOException | RuntimeException | Error failure) {
            transport.setPlaying(false);
            stale = false;
            if (!closed) {
                listener.failed(failure);
            }
        }
        return transport.deadline();
    }

    private void enterEarlyFrame() {
        if (handoff.holdsEarlyFrame()) {
            transport.advance(clock.nanos());
            handoff.releaseEarlyFrame();
        }
    }

    /** When playback is late, every frame is decoded and only the newest is handed over. */
    private void publishDueFrame(Playhead playhead) throws IOException {
        long now = clock.nanos();
        DecodedFrame due = stale ? decode(playhead, transport.frame()) : null;
        while ((due != null || !stale) && now >= transport.deadline() && clock.nanos() - now < MAX_CATCH_UP_NANOS) {
            transport.advance(now);
            stale = true;
            due = decode(playhead, transport.frame());
        }
        if (due != null) {
            handoff.publish(due, false);
            stale = false;
        }
    }

    /** Hands over the next frame if its time is near, and returns when to wake next. */
    private long publishEarlyFrame(Playhead playhead) throws IOException {
        long deadline = transport.deadline();
        long start = deadline == Clock.NEVER ? deadline : deadline - FrameHandoff.leadNanos(transport.frameNanos());
        long now = clock.nanos();
        if (now < start) {
            return start;
        }
        int next = !stale && now < deadline && handoff.acceptsEarlyFrame() ? transport.peekNext() : FrameSequencer.END;
        DecodedFrame early = next == FrameSequencer.END ? null : decode(playhead, next);
        if (early != null) {
            handoff.publish(early, true);
        }
        return deadline;
    }

    /** Null if a newer command cut a long seek short. */
    private @Nullable DecodedFrame decode(Playhead playhead, int target) throws IOException {
        Clip clip = animation.timeline().clipOf(target);
        Framebuffer previous = null;
        if (compared != null) {
            if (!compared.seek(target, interrupted)) {
                return null;
            }
            previous = handoff.filling().holdPrevious(compared.picture());
        } else if (transport.mode().needsPreviousFrame() && target > clip.firstFrame()) {
            if (!playhead.seek(target - 1, interrupted)) {
                return null;
            }
            previous = handoff.filling().holdPrevious(playhead.picture());
        }
        if (playhead.frame() == (target == clip.firstFrame() ? clip.lastFrame() : target - 1)) {
            playhead.advance();
        } else if (!playhead.seek(target, interrupted)) {
            return null;
        }
        // Checked after decoding, so that no frame made of another file's bytes is ever shown.
        animation.source().requireUnchanged();
        Framebuffer picture = handoff.filling().holdPicture(playhead.picture());
        return new DecodedFrame(
                animation.document(),
                target,
                picture,
                previous,
                transport.chosenClip(target),
                transport.isPlaying(),
                ++framesDecoded);
    }
}
