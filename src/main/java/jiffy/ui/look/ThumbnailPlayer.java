package jiffy.ui.look;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.sound.sampled.LineUnavailableException;
import jiffy.engine.Animation;
import jiffy.play.playback.AudioOutput;
import jiffy.play.playback.Clock;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.playback.Direction;
import jiffy.play.playback.PlayMode;
import jiffy.play.playback.Player;
import jiffy.play.render.Poster;
import jiffy.read.document.Document;
import jiffy.ui.state.BackgroundTasks;

/** Plays an animation small and silently, on the player's own clock. Its clips follow each other. */
public final class ThumbnailPlayer implements Player.Listener, AutoCloseable {
    private final Document document;
    private final Thumbnail placeholder;
    private final Consumer<Thumbnail> onFrame;
    private final CompletableFuture<Player> player = new CompletableFuture<>();
    private volatile boolean closed;
    private int clip;

    private ThumbnailPlayer(Document document, Thumbnail placeholder, Consumer<Thumbnail> onFrame) {
        this.document = document;
        this.placeholder = placeholder;
        this.onFrame = onFrame;
    }

    /**
     * The animation must have frames, and stays the caller's to close.
     *
     * @param onFrame is called on the event thread, and not after this has been closed there
     */
    public static ThumbnailPlayer start(Animation animation, Thumbnail placeholder, Consumer<Thumbnail> onFrame) {
        ThumbnailPlayer small = new ThumbnailPlayer(animation.document(), placeholder, onFrame);
        PlayMode mode =
                new PlayMode(animation.timeline().clips().size() == 1, 1, Direction.FORWARD, null, null, true, false);
        AudioOutput silence = format -> {
            throw new LineUnavailableException();
        };
        small.player.complete(
                Player.start(animation, 0, mode, Clock.system(), silence, small, first -> first.setPlaying(true)));
        return small;
    }

    @Override
    public void frameReady() {
        BackgroundTasks.execute(this::collect);
    }

    /** One at a time, since a frame's pixels are reused after the next is collected. */
    private synchronized void collect() {
        player.join().collect(this::show, early -> {});
    }

    private void show(DecodedFrame frame) {
        Thumbnail picture = placeholder.showing(
                frame.picture(), Poster.coloursOf(document), document.geometry().shape());
        EventQueue.invokeLater(() -> {
            if (!closed) {
                onFrame.accept(picture);
            }
        });
    }

    @Override
    public void reachedEnd() {
        clip = (clip + 1) % document.timeline().clips().size();
        player.join().seek(document.timeline().clips().get(clip).firstFrame());
        player.join().setPlaying(true);
    }

    @Override
    public void failed(Throwable cause) {
        // The last picture stays. Whoever opens the file is told why.
    }

    @Override
    public void soundUnavailable() {}

    @Override
    public void close() {
        closed = true;
        player.join().close();
    }
}
