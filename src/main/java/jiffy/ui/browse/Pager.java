package jiffy.ui.browse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.Timer;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.text.NaturalOrder;
import jiffy.read.document.BinarySearch;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.Notice;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Goes to the neighbouring files: those of the playlist if there is one, and otherwise those in the folder. */
final class Pager {
    /** How long a still picture stays when playing on. */
    private static final int STILL_MILLIS = 2000;

    /** When playing on, so many refused files in a row are passed over. */
    private static final int MAX_SKIPPED = 20;

    private final Session session;
    private final LatestTaskRunner searching = new LatestTaskRunner();
    private final Timer stillTimer = new Timer(STILL_MILLIS, event -> playOn());

    /** The file last paged to. Paging goes on from it even if it was refused, so that a bad file can be passed. */
    private @Nullable Location position;

    /** Steps asked for and not yet taken, so that quick presses all count. */
    private int pendingSteps;

    Pager(Session session) {
        this.session = session;
        session.opener.onNavigation(() -> {
            searching.cancel();
            stillTimer.stop();
            pendingSteps = 0;
            position = null;
        });
        session.endsReached.onChange(this::playOn);
        stillTimer.setRepeats(false);
        ObservableValue.watchAll(this::timeStillPicture, session.file, session.playback.playOn);
    }

    private void timeStillPicture() {
        if (session.playback.playOn.get() && session.has(file -> file.indexed() && !file.isAnimated())) {
            stillTimer.restart();
        }
    }

    boolean canPage() {
        return session.window.browsing.get().isEmpty()
                && session.has(file -> file.location().parent().isPresent()
                        || !session.playlist.get().isEmpty());
    }

    void page(int step) {
        Location from = position != null ? position : session.openFile().location();
        pendingSteps += step;
        int steps = pendingSteps;
        List<Location> list = session.playlist.get();
        searching.run(
                superseded -> neighbours(from, list, steps > 0, false, superseded)
                        .limit(Math.abs(steps))
                        .reduce((earlier, later) -> later),
                found -> {
                    pendingSteps = 0;
                    if (found.isPresent()) {
                        session.opener.pageTo(found.get());
                        position = found.get();
                    } else if (steps != 0) {
                        session.showToast("This is the " + (steps > 0 ? "last" : "first") + " file in "
                                + (list.isEmpty() ? "its folder." : "the list."));
                    }
                },
                failure -> fail(from, failure));
    }

    private void playOn() {
        if (session.playback.playOn.get() && canPage() && !session.opening.get()) {
            Location from = session.openFile().location();
            List<Location> list = session.playlist.get();
            boolean wrap = session.playback.loop.get();
            searching.run(
                    superseded -> neighbours(from, list, true, wrap, superseded)
                            .limit(MAX_SKIPPED)
                            .toList(),
                    next -> {
                        if (!next.isEmpty()) {
                            session.opener.openFirstOf(next);
                        }
                    },
                    failure -> fail(from, failure));
        }
    }

    private void fail(Location from, Throwable failure) {
        pendingSteps = 0;
        session.showNotice(
                Notice.error(from.parent().map(Folder::location).orElse(from).displayName(), failure));
    }

    /**
     * The files after or before a given one, nearest first. If that file has been deleted, its place is found by its
     * name.
     */
    private static Stream<Location> neighbours(
            Location from, List<Location> playlist, boolean forward, boolean wrap, BooleanSupplier superseded)
            throws IOException {
        Folder folder = playlist.isEmpty() ? from.parent().orElseThrow() : null;
        List<Location> all = new ArrayList<>(folder == null ? playlist : folder.files());
        if (!forward) {
            Collections.reverse(all);
        }
        int next = all.contains(from)
                ? all.indexOf(from) + 1
                : BinarySearch.count(
                        all.size(), i -> NaturalOrder.compare(all.get(i).name(), from.name()) < 0 == forward);
        return Stream.concat(all.stream().skip(next), all.stream().limit(wrap ? next : 0))
                .takeWhile(entry -> !superseded.getAsBoolean())
                .filter(entry -> folder == null || folder.opens(entry));
    }
}
