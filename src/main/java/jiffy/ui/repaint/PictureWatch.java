package jiffy.ui.repaint;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.Timer;
import jiffy.files.location.Location;
import jiffy.io.Failures;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.write.make.input.Notes;
import jiffy.write.repaint.RepaintFolder;
import org.jspecify.annotations.Nullable;

/** Makes a repaint's animation again whenever its pictures are saved. It belongs to the event thread. */
final class PictureWatch {
    private static final int POLL_MILLIS = 100;

    /** A picture that cannot be read is probably still being written, so it is tried so often before that is said. */
    private static final int PATIENCE = 12;

    private final RepaintFolder folder;
    private final Listener listener;
    private final LatestTaskRunner looking = new LatestTaskRunner();
    private final Timer next = new Timer(POLL_MILLIS, event -> look());

    /** The version of the pictures that was last tried, and how often that has failed. */
    private List<String> tried = List.of();

    private int failures;
    private boolean first = true;

    /** Is told of each outcome, on the event thread. */
    interface Listener {
        /** {@code saved} is false for the pictures as they were when the watch began. */
        void rebuilt(Location animation, List<String> losses, boolean saved);

        void failed(String cause);
    }

    /** What one look found. With neither notes nor a failure, nothing was to be done. */
    private record Look(
            List<String> version,
            Location animation,
            @Nullable Notes notes,
            @Nullable String failure) {}

    PictureWatch(RepaintFolder folder, Listener listener) {
        this.folder = folder;
        this.listener = listener;
        next.setRepeats(false);
        look();
    }

    void stop() {
        next.stop();
        looking.cancel();
    }

    private void look() {
        List<String> known = tried;
        boolean retry = first ? failures < PATIENCE : failures > 0 && failures < PATIENCE;
        looking.run(superseded -> look(known, retry, superseded), this::handle, failure -> {
            listener.failed(Failures.report(failure));
            next.setInitialDelay(PATIENCE * POLL_MILLIS);
            next.start();
        });
    }

    private Look look(List<String> known, boolean retry, BooleanSupplier superseded) throws IOException {
        List<String> version = folder.version();
        if (version.equals(known) && !retry) {
            return new Look(version, folder.repainted(), null, null);
        }
        try {
            return new Look(
                    version, folder.repainted(), folder.rebuild(LatestTaskRunner.cancellingWhen(superseded)), null);
        } catch (IOException | OutOfMemoryError failure) {
            return new Look(version, folder.repainted(), null, Failures.report(failure));
        }
    }

    private void handle(Look look) {
        failures = look.version().equals(tried) ? failures : 0;
        tried = look.version();
        if (look.notes() != null) {
            failures = 0;
            listener.rebuilt(look.animation(), List.copyOf(look.notes().losses()), !first);
            first = false;
        } else if (look.failure() != null && ++failures == PATIENCE) {
            listener.failed(look.failure());
        }
        // Thousands of numbered pictures take a while to look at.
        next.setInitialDelay(Math.max(POLL_MILLIS, tried.size() / 4));
        next.start();
    }
}
