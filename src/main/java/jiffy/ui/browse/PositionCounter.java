package jiffy.ui.browse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Position;
import jiffy.ui.state.Session;

/**
 * Keeps {@link Session#position} up to date. A folder's files are recognised by content, so they are counted in the
 * background. It compares no records, since the first such call would hold up the first frames.
 */
final class PositionCounter {
    private final Session session;
    private final LatestTaskRunner counting = new LatestTaskRunner();

    /** Whether each file of the last folder opens, by its key, so that paging reads none again. Only the task uses it. */
    private volatile Map<String, Boolean> verdicts = Map.of();

    PositionCounter(Session session) {
        this.session = session;
    }

    void start() {
        session.file.watch(file -> {
            counting.cancel();
            List<Location> playlist = session.playlist.get();
            Location open = file.map(OpenFile::location).orElse(null);
            Folder folder =
                    open == null || !playlist.isEmpty() ? null : open.parent().orElse(null);
            if (open == null || folder == null) {
                publish(open == null ? Optional.empty() : positionOf(open, playlist));
                return;
            }
            // Within a folder the old numbers stay for the moment, or the buttons would blink at every step.
            if (!verdicts.containsKey(keyOf(open))) {
                publish(Optional.empty());
            }
            counting.run(
                    superseded -> positionOf(open, filesOf(folder, open, LatestTaskRunner.cancellingWhen(superseded))),
                    this::publish,
                    unlistable -> publish(Optional.empty()));
        });
    }

    private void publish(Optional<Position> position) {
        session.position.setAndNotify(position);
    }

    private List<Location> filesOf(Folder folder, Location open, Progress cancelling) throws IOException {
        List<Location> listed = new ArrayList<>();
        folder.list(listed::add, cancelling);
        Map<String, Boolean> found = new HashMap<>(Map.of(keyOf(open), true));
        List<Location> files = new ArrayList<>();
        for (Location file : listed) {
            cancelling.report(0);
            if (found.computeIfAbsent(
                    keyOf(file), key -> Objects.requireNonNullElseGet(verdicts.get(key), () -> folder.opens(file)))) {
                files.add(file);
            }
        }
        verdicts = found;
        return files;
    }

    private static Optional<Position> positionOf(Location open, List<Location> files) {
        int index = files.stream().map(PositionCounter::keyOf).toList().indexOf(keyOf(open));
        return index < 0 || files.size() < 2 ? Optional.empty() : Optional.of(new Position(index + 1, files.size()));
    }

    private static String keyOf(Location file) {
        return file.file().map(Path::toString).orElse(file.name()) + file.innerPath();
    }
}
