package jiffy.ui.browse;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.files.location.Location;
import jiffy.game.Covers;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.play.render.Poster;
import jiffy.read.document.Document;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.state.LatestTaskRunner;

/** Plays the tile that is under the pointer. */
final class TilePlayer {
    /** A pointer that only passes over a tile opens no file. */
    private static final long REST_MILLIS = 150;

    private static final long SHORTEST_FRAME_MILLIS = 20;
    private static final long NAP_MILLIS = 50;

    private final LatestTaskRunner playing = new LatestTaskRunner();
    private final Thumbnail placeholder;
    private final Runnable onFrame;
    private Optional<Tile> tile = Optional.empty();
    private Optional<Thumbnail> frame = Optional.empty();

    TilePlayer(Thumbnail placeholder, Runnable onFrame) {
        this.placeholder = placeholder;
        this.onFrame = onFrame;
    }

    void pointAt(Optional<Tile> pointed) {
        if (!pointed.equals(tile)) {
            tile = pointed;
            playing.cancel();
            show(Optional.empty());
            // The tile itself says why a file cannot be played.
            pointed.ifPresent(
                    next -> playing.run(superseded -> play(next.location(), superseded), ended -> {}, refused -> {}));
        }
    }

    /** The frame that a tile shows now, if it is the one that plays. */
    Optional<Thumbnail> frameOf(Tile shown) {
        return frame.filter(any -> tile.equals(Optional.of(shown)));
    }

    private void show(Optional<Thumbnail> next) {
        frame = next;
        onFrame.run();
    }

    private boolean play(Location location, BooleanSupplier superseded) throws IOException {
        Optional<Location> file = sleep(REST_MILLIS, superseded) ? Covers.of(location) : Optional.empty();
        if (file.isEmpty()) {
            return false;
        }
        try (Animation animation = GameFiles.open(file.get(), new SpriteView(true, false, false))) {
            Document document = animation.document();
            int count = document.frameCount() == 0
                    ? 0
                    : animation.timeline().clipOf(0).frameCount();
            Playhead playhead = animation.newStreamingPlayhead();
            for (int next = 0; count > 1 && !superseded.getAsBoolean(); next = (next + 1) % count) {
                playhead.seek(next);
                Thumbnail picture = placeholder.showing(
                        playhead.picture(),
                        Poster.coloursOf(document),
                        document.geometry().shape());
                EventQueue.invokeLater(() -> {
                    if (!superseded.getAsBoolean()) {
                        show(Optional.of(picture));
                    }
                });
                sleep(
                        Math.max(
                                SHORTEST_FRAME_MILLIS,
                                Math.round(
                                        1000 * animation.timeline().delay(next).seconds())),
                        superseded);
            }
        }
        return true;
    }

    /** Returns whether the tile is still wanted. */
    private static boolean sleep(long millis, BooleanSupplier superseded) {
        for (long left = millis; left > 0 && !superseded.getAsBoolean(); left -= NAP_MILLIS) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Math.min(left, NAP_MILLIS)));
        }
        return !superseded.getAsBoolean();
    }
}
