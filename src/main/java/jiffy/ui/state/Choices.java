package jiffy.ui.state;

import java.awt.Color;
import java.awt.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import jiffy.document.GameColours;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.playback.Direction;
import jiffy.playback.PlayMode;
import jiffy.render.ColFile;
import jiffy.render.Colouring;
import jiffy.settings.Settings;

/** Everything that the user has chosen. Parts set and watch these instead of knowing each other. */
public final class Choices {
    /** The zoom that fits the picture to the window. */
    public static final int FIT = 0;

    public final Value<Boolean> loop = new Value<>(true);
    public final Value<Double> speed = new Value<>(1.0);
    public final Value<Direction> direction = new Value<>(Direction.FORWARD);
    public final Value<Optional<Clip>> range = Value.empty();
    public final Value<Optional<Delay>> fixedDelay = Value.empty();
    public final Value<Boolean> muted = new Value<>(false);

    public final Value<Integer> zoom = new Value<>(FIT);
    public final Value<Boolean> squarePixels;
    public final Value<Boolean> lightTheme;
    public final Value<Boolean> paletteVisible;
    public final Value<Boolean> inspectorVisible;
    public final Value<Boolean> changesVisible = new Value<>(false);
    public final Value<Boolean> fullScreen = new Value<>(false);
    public final Value<Boolean> minimised = new Value<>(false);

    /** Turns true once the window has been painted; whatever can wait for that does. */
    public final Value<Boolean> windowPainted = new Value<>(false);

    /** The folder whose thumbnails cover the player. */
    public final Value<Optional<Path>> browsing = Value.empty();

    public final Value<List<Path>> recentFiles;

    public final Value<OptionalInt> selectedEntry = new Value<>(OptionalInt.empty());
    public final Value<Optional<Point>> pointedPixel = Value.empty();
    public final Value<Optional<ColFile>> appliedPalette = Value.empty();
    public final Value<OptionalInt> transparentIndex = new Value<>(OptionalInt.empty());
    public final Value<Boolean> gameColours = new Value<>(false);

    /** What shows through transparent pixels; empty for a checkerboard. */
    public final Value<Optional<Color>> backdrop = Value.empty();

    /** Which of an EGI file's overlays is laid on, from 1; 0 for none. */
    public final Value<Integer> overlay = new Value<>(0);

    public Choices(Settings settings) {
        squarePixels = new Value<>(settings.squarePixels());
        lightTheme = new Value<>(settings.lightTheme());
        paletteVisible = new Value<>(settings.paletteVisible());
        inspectorVisible = new Value<>(settings.inspectorVisible());
        recentFiles = new Value<>(settings.recentFiles());
    }

    public PlayMode playMode() {
        return new PlayMode(
                loop.get(),
                speed.get(),
                direction.get(),
                range.get().orElse(null),
                fixedDelay.get().orElse(null),
                muted.get(),
                paletteVisible.get() || changesVisible.get());
    }

    void onPlayModeChange(Runnable action) {
        for (Value<?> part :
                List.of(loop, speed, direction, range, fixedDelay, muted, paletteVisible, changesVisible)) {
            part.onChange(action);
        }
    }

    public Colouring colouring(Media media) {
        if (!media.hasPalette()) {
            return Colouring.AS_STORED;
        }
        GameColours game = gameColours.get() ? media.document().extras().gameColours() : null;
        return new Colouring(appliedPalette.get().orElse(null), transparentIndex.get(), game);
    }

    public PixelShape shape(Media media) {
        return squarePixels.get()
                ? PixelShape.SQUARE
                : media.document().geometry().shape();
    }

    /** Makes an index transparent, or opaque again if it is the transparent one. */
    public void toggleTransparent(int index) {
        OptionalInt chosen = OptionalInt.of(index);
        transparentIndex.set(transparentIndex.get().equals(chosen) ? OptionalInt.empty() : chosen);
    }

    /** Drops the choices that only made sense for the file that was open. */
    void forgetFile() {
        range.set(Optional.empty());
        fixedDelay.set(Optional.empty());
        zoom.set(FIT);
        selectedEntry.set(OptionalInt.empty());
        pointedPixel.set(Optional.empty());
        appliedPalette.set(Optional.empty());
        transparentIndex.set(OptionalInt.empty());
        overlay.set(0);
    }

    void remember(Path file) {
        List<Path> files = new ArrayList<>(recentFiles.get());
        files.remove(file);
        files.add(0, file);
        recentFiles.set(List.copyOf(files.subList(0, Math.min(files.size(), Settings.MOST_RECENT))));
    }
}
