package jiffy.write.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.game.SpriteComposer;
import jiffy.play.playback.Direction;
import jiffy.write.export.format.ExportJob;

/** The ways of showing a file from which it cannot be rebuilt. A sheet names its own, so that {@code make} can say so. */
enum OneWayView {
    ALL_DIRECTIONS("all directions in one picture"),
    OVER_SHADOW("the sprite drawn over its shadow"),
    REORDERED("the frames in another order"),
    REDUCED("only some of the frames or pixels");

    static final String JSON_KEY = "jiffyView";

    private final String description;

    OneWayView(String description) {
        this.description = description;
    }

    static Optional<OneWayView> of(ExportJob job) {
        Optional<SpriteComposer> composer = SpriteComposer.of(job.document());
        if (composer.filter(SpriteComposer::showsAllDirections).isPresent()) {
            return Optional.of(ALL_DIRECTIONS);
        }
        if (composer.filter(SpriteComposer::drawsShadow).isPresent()) {
            return Optional.of(OVER_SHADOW);
        }
        if (job.timing().every() > 1 || job.options().shrink() > 1) {
            return Optional.of(REDUCED);
        }
        return Optional.of(REORDERED).filter(any -> job.timing().direction() != Direction.FORWARD);
    }

    static Optional<OneWayView> withId(String id) {
        return Stream.of(values()).filter(view -> view.id().equals(id)).findFirst();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String sentence() {
        return "The sheet shows " + description + ", so a FLIC made from it cannot take the original's place.";
    }
}
