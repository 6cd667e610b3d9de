package jiffy.ui.browse;

import java.util.Optional;
import javax.swing.Timer;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.Covers;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.ThumbnailPlayer;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.LatestTaskRunner;

/** Plays the tile that the pointer rests on. */
final class TilePlayer {
    private static final int REST_MILLIS = 150;

    private final LatestTaskRunner opening = new LatestTaskRunner();
    private final Timer rest = new Timer(REST_MILLIS, event -> open());
    private final Thumbnail placeholder;
    private final Runnable onFrame;
    private Optional<Tile> tile = Optional.empty();
    private Optional<Thumbnail> frame = Optional.empty();
    private Runnable stop = () -> {};

    TilePlayer(Thumbnail placeholder, Runnable onFrame) {
        this.placeholder = placeholder;
        this.onFrame = onFrame;
        rest.setRepeats(false);
    }

    void pointAt(Optional<Tile> pointed) {
        if (!pointed.equals(tile)) {
            tile = pointed;
            opening.cancel();
            stop.run();
            stop = () -> {};
            show(Optional.empty());
            rest.restart();
        }
    }

    Optional<Thumbnail> frameOf(Tile shown) {
        return frame.filter(any -> tile.equals(Optional.of(shown)));
    }

    private void show(Optional<Thumbnail> next) {
        frame = next;
        onFrame.run();
    }

    /** The tile itself says why a file cannot be played. */
    private void open() {
        tile.ifPresent(pointed -> opening.<Optional<Animation>>run(
                superseded -> {
                    Optional<Location> file = Covers.of(pointed.location());
                    return file.isEmpty()
                            ? Optional.empty()
                            : Optional.of(GameFiles.open(file.get(), new SpriteView(true, false, false)));
                },
                opened -> opened.ifPresent(this::play),
                refused -> {},
                late -> late.ifPresent(BackgroundTasks::close)));
    }

    private void play(Animation animation) {
        if (animation.document().frameCount() < 2) {
            BackgroundTasks.close(animation);
            return;
        }
        ThumbnailPlayer player = ThumbnailPlayer.start(animation, placeholder, picture -> show(Optional.of(picture)));
        stop = () -> {
            player.close();
            BackgroundTasks.close(animation);
        };
    }
}
