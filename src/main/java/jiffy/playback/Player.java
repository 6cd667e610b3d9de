package jiffy.playback;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.io.PlainText;
import jiffy.model.Clip;
import org.jspecify.annotations.Nullable;

/**
 * The playback thread of one animation, which must have frames. It owns the decoder: any thread may send commands,
 * none of which waits, and the listener is told when a finished frame can be taken. It starts paused on frame 0.
 */
public final class Player implements AutoCloseable {
    /** When decoding cannot keep up, the picture is still refreshed this often. */
    private static final long LONGEST_CATCH_UP_NANOS = 50_000_000;

    private final Animation animation;
    private final Ticker ticker;
    private final Listener listener;
    private final Speaker speaker;
    private final Transport transport;
    private final ShotExchange shots;
    private final Queue<Runnable> commands = new ConcurrentLinkedQueue<>();
    private final BooleanSupplier interrupted = this::hasOtherWork;
    private volatile boolean closed;

    /** Whether the transport has moved on since the last shot. */
    private boolean stale = true;

    /** Hears from the playback and sound threads, and must not block them. */
    public interface Listener {
        /** {@link Player#takeShot} has something new. Not called again until it is taken. */
        void shotReady();

        /** The file can no longer be read. Playback has paused. */
        void failed(String cause);

        /** The sound cannot be played; the picture goes on. */
        void soundUnavailable();
    }

    private Player(Animation animation, PlayMode mode, Ticker ticker, AudioOutput audio, Listener listener) {
        this.animation = animation;
        this.ticker = ticker;
        this.listener = listener;
        speaker = new Speaker(animation.source(), audio, ticker, listener::soundUnavailable);
        transport = new Transport(animation.timeline(), mode, new SoundCues(animation.document(), speaker), ticker);
        shots = new ShotExchange(animation.document().geometry());
    }

    /** Starts the thread. The animation stays the caller's to close. */
    public static Player start(
            Animation animation, PlayMode mode, Ticker ticker, AudioOutput audio, Listener listener) {
        Player player = new Player(animation, mode, ticker, audio, listener);
        Thread thread = new Thread(player::run, "jiffy-playback");
        thread.setDaemon(true);
        thread.start();
        return player;
    }

    public void setPlaying(boolean playing) {
        send(() -> transport.setPlaying(playing));
    }

    public void togglePlaying() {
        send(() -> transport.setPlaying(!transport.isPlaying()));
    }

    /** Stops the clock without pausing, while nobody can see the picture. */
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

    /** Goes to a clip: by the file's path map if it is playing and knows a way, else at once. */
    public void chooseClip(int clip) {
        send(() -> transport.chooseClip(clip));
    }

    /** The newest finished frame, or null if there is none since the last. Taking one gives the last one back. */
    public @Nullable Shot takeShot() {
        return shots.take();
    }

    /** Ends the threads soon, without waiting for them. */
    @Override
    public void close() {
        closed = true;
        ticker.wake();
    }

    private void send(Runnable command) {
        commands.add(command);
        ticker.wake();
    }

    private boolean hasOtherWork() {
        return closed || !commands.isEmpty();
    }

    private void run() {
        try {
            Playhead playhead = animation.newPlayhead();
            while (!closed) {
                obeyCommands();
                showWhatIsDue(playhead);
                ticker.sleepUntil(transport.deadline());
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError failure) {
            listener.failed(PlainText.causeOf(failure));
        } finally {
            speaker.close();
        }
    }

    private void obeyCommands() {
        for (Runnable command = commands.poll(); command != null; command = commands.poll()) {
            command.run();
            stale = true;
        }
    }

    private void showWhatIsDue(Playhead playhead) {
        try {
            long now = ticker.nanos();
            Shot shot = shots.blank();
            boolean ready = stale && decode(playhead, shot);
            while ((ready || !stale) && ticker.nanos() - now < LONGEST_CATCH_UP_NANOS && transport.advanceIfDue(now)) {
                stale = true;
                ready = decode(playhead, shot);
            }
            if (ready) {
                publish(playhead, shot);
            }
        } catch (IOException failure) {
            transport.setPlaying(false);
            stale = false;
            if (!closed) {
                listener.failed(PlainText.causeOf(failure));
            }
        }
    }

    /** Brings the playhead to the transport's frame; false if a newer command cut a long seek short. */
    private boolean decode(Playhead playhead, Shot shot) throws IOException {
        int target = transport.frame();
        Clip clip = animation.timeline().clipOf(target);
        shot.hasBefore = transport.mode().comparing() && target > clip.firstFrame();
        if (shot.hasBefore) {
            if (!playhead.seek(target - 1, interrupted)) {
                return false;
            }
            shot.before = shot.before == null ? shot.picture.newAlike() : shot.before;
            shot.before.copyFrom(playhead.picture());
        }
        if (playhead.frame() == (target == clip.firstFrame() ? clip.lastFrame() : target - 1)) {
            playhead.advance();
            return true;
        }
        return playhead.seek(target, interrupted);
    }

    private void publish(Playhead playhead, Shot shot) throws IOException {
        // Checked after decoding, so that no frame made of another file's bytes is ever shown.
        animation.source().requireUnchanged();
        shot.picture.copyFrom(playhead.picture());
        shot.frame = transport.frame();
        shot.chosenClip = transport.chosenClip();
        shot.playing = transport.isPlaying();
        stale = false;
        if (shots.publish()) {
            listener.shotReady();
        }
    }
}
