package jiffy.ui.state;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import jiffy.io.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Background work of which only the newest request matters. One runs at a time; a newer request replaces one that is
 * still waiting.
 */
public final class LatestTaskRunner {
    private @Nullable Runnable waiting;
    private boolean running;
    private volatile int generation;

    /** Work that can ask whether it has been superseded, and stop early. */
    @FunctionalInterface
    public interface Work<T> {
        T run(BooleanSupplier superseded) throws IOException;
    }

    /** A progress that is shown nowhere, and stops the work once that has been superseded. */
    public static Progress cancellingWhen(BooleanSupplier superseded) {
        return done -> {
            if (superseded.getAsBoolean()) {
                throw new CancellationException();
            }
        };
    }

    /** The callbacks are called on the event thread, and only if nothing newer was asked for meanwhile. */
    public <T> void run(Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        run(work, done, failed, result -> {});
    }

    /**
     * As the other {@code run}. A result that has been superseded goes to {@code discard}, which can close what it
     * holds.
     */
    public <T> void run(Work<T> work, Consumer<T> done, Consumer<Throwable> failed, Consumer<T> discard) {
        cancel();
        int mine = generation;
        BooleanSupplier superseded = () -> generation != mine;
        waiting = () -> BackgroundTasks.run(
                () -> work.run(superseded),
                result -> finish(() -> (superseded.getAsBoolean() ? discard : done).accept(result)),
                failure -> finish(superseded.getAsBoolean() ? () -> {} : () -> failed.accept(failure)));
        if (!running) {
            startWaiting();
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the event thread writes it.
    public void cancel() {
        generation++;
        waiting = null;
    }

    private void finish(Runnable callback) {
        startWaiting();
        callback.run();
    }

    private void startWaiting() {
        Runnable next = waiting;
        waiting = null;
        running = next != null;
        if (next != null) {
            next.run();
        }
    }
}
