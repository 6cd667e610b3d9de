package jiffy.ui.browse;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.io.Failures;
import jiffy.io.Progress;
import jiffy.model.Problem;
import jiffy.ui.state.LatestTaskRunner;

/** Checks a folder's files in the background, as {@code jiffy check} does, so that the damaged ones can be counted and shown. */
final class DamageCheck {
    private final LatestTaskRunner checking = new LatestTaskRunner();
    private final Runnable onChange;
    private final Queue<Location> waiting = new ArrayDeque<>();
    private final Map<Location, String> problems = new HashMap<>();

    /** @param onChange is run when damage has been found, and when no file is left */
    DamageCheck(Runnable onChange) {
        this.onChange = onChange;
    }

    void clear() {
        checking.cancel();
        waiting.clear();
        problems.clear();
    }

    void add(Location file) {
        waiting.add(file);
        if (waiting.size() == 1) {
            checkNext();
        }
    }

    boolean isFinished() {
        return waiting.isEmpty();
    }

    /** Why a file is damaged or refused, once it has been checked. */
    Optional<String> problemOf(Tile tile) {
        return tile.isFolder() ? Optional.empty() : Optional.ofNullable(problems.get(tile.location()));
    }

    private void checkNext() {
        Location file = waiting.element();
        checking.run(
                superseded -> {
                    Progress cancelling = LatestTaskRunner.cancellingWhen(superseded);
                    try (Animation animation = GameFiles.open(file, SpriteView.AS_STORED)) {
                        animation.verify(picture -> cancelling.report(0));
                        return animation.document().problems().warnings().stream()
                                .findFirst()
                                .map(Problem::sentence);
                    }
                },
                this::finish,
                failure -> finish(Optional.of(Failures.report(failure))));
    }

    private void finish(Optional<String> problem) {
        Location file = waiting.remove();
        problem.ifPresent(sentence -> problems.put(file, sentence));
        if (!waiting.isEmpty()) {
            checkNext();
        }
        if (problem.isPresent() || waiting.isEmpty()) {
            onChange.run();
        }
    }
}
