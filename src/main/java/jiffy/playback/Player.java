package jiffy.playback;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.model.Clip;

/**
 * The playback thread of one animation, which must have frames. It owns the decoder: any thread may send commands,
 * none of which waits, and the listener is told when there is a frame to collect. It starts paused on frame 0.
 *
 * <p>While playing, each frame is handed over a little early, so that only showing it is left for its deadline. A
 * command in that lead makes the frame due at once.
 */
public final class Player implements AutoCloseable {
    /** When decoding cannot keep up, the picture is still refreshed this often. */
    private static final long LONGEST_CATCH_UP_NANOS = 50_000_000;

    private final Animation animation;
    private final Ticker ticker;
    private final Listener listener;
    private final AudioFeeder sound;
    private final Transport transport;
    private final ShotExchange shots;
    private final Queue<Runnable> commands = new ConcurrentLinkedQueue<>();
    private final BooleanSupplier interrupted = this::hasOtherWork;
    private volatile boolean closed;

    /** Whether the transport has moved on since the last shot. */
    private boolean stale = true;

    /** Hears from the playback and sound threads, and must not block them. */
    public interface Listener {
        /** {@link Player#collect} has something new. Not called again until that is collected. */
        void shotReady();

        /** The file can no longer be read, or Jiffy has met a bug. Unless that was in the sound, playback has paused. */
        void failed(Throwable cause);

        /** The sound cannot be played; the picture goes on. */
        void soundUnavailable();
    }

    private Player(Animation animation, PlayMode mode, Ticker ticker, AudioOutput audio, Listener listener) {
        this.animation = animation;
        this.ticker = ticker;
        this.listener = listener;
        sound = new AudioFeeder(animation, audio, ticker, listener);
        transport = new Transport(animation.document(), mode, sound, ticker);
        shots = new ShotExchange(animation.document().geometry(), listener::shotReady);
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

    /**
     * Hands over what is new, on the caller's thread: first the newest frame that is due, then one that soon will be.
     * The latter comes again when it is due, unless a newer frame overtakes it.
     */
    public void collect(Consumer<Shot> due, Consumer<Shot> coming) {
        shots.collect(due, coming);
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
            sound.open();
            Playhead playhead = animation.newPlayhead();
            while (!closed) {
                work(playhead);
                ticker.sleepUntil(transport.hasDecided() ? transport.deadline() : transport.leadStart());
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error failure) {
            listener.failed(failure);
        } finally {
            sound.close();
        }
    }

    private void work(Playhead playhead) {
        try {
            if (ticker.nanos() >= transport.deadline()) {
                endLead();
            }
            obeyCommands();
            if (!transport.hasDecided()) {
                showWhatIsDue(playhead);
                prepareNext(playhead);
            }
        } catch (IOException | RuntimeException | Error failure) {
            endLead();
            transport.setPlaying(false);
            stale = false;
            if (!closed) {
                listener.failed(failure);
            }
        }
    }

    /** Goes to the frame that was decided on early, if there is one. */
    private void endLead() {
        if (transport.hasDecided()) {
            transport.advance(ticker.nanos());
            stale = !shots.makeDue();
        }
    }

    private void obeyCommands() {
        for (Runnable command = commands.poll(); command != null; command = commands.poll()) {
            endLead();
            command.run();
            stale = true;
        }
    }

    private void showWhatIsDue(Playhead playhead) throws IOException {
        long now = ticker.nanos();
        boolean ready = stale && decode(playhead, transport.frame());
        while ((ready || !stale) && now >= transport.deadline() && ticker.nanos() - now < LONGEST_CATCH_UP_NANOS) {
            transport.advance(now);
            stale = true;
            ready = decode(playhead, transport.frame());
        }
        if (ready) {
            fillShot(playhead);
            shots.publishDue();
            stale = false;
        }
    }

    private void prepareNext(Playhead playhead) throws IOException {
        long now = ticker.nanos();
        if (!stale && now >= transport.leadStart() && now < transport.deadline()) {
            int next = transport.decideNext();
            // An early shot must not push out a due one that a busy window has yet to collect.
            if (next != Route.END && shots.isEmpty() && decode(playhead, next)) {
                fillShot(playhead);
                shots.publishEarly();
            }
        }
    }

    /** Brings the playhead to a frame; false if a newer command cut a long seek short. */
    private boolean decode(Playhead playhead, int target) throws IOException {
        Shot shot = shots.blank();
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

    private void fillShot(Playhead playhead) throws IOException {
        // Checked after decoding, so that no frame made of another file's bytes is ever shown.
        animation.source().requireUnchanged();
        Shot shot = shots.blank();
        shot.picture.copyFrom(playhead.picture());
        shot.frame = playhead.frame();
        shot.chosenClip = transport.chosenClip(shot.frame);
        shot.playing = transport.isPlaying();
    }
}
