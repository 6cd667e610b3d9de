package jiffy.write.export.frames;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Compresses frames on every core, and hands the results over in order. Only a few frames are in hand at a time. */
public final class OrderedTasks<T> implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Roughly how many copies of its frame a task makes. */
    private static final int COPIES = 6;

    /** Shared, since several files may be exported at once. Idle threads end, and none keeps the program running. */
    private static final ThreadPoolExecutor POOL = newPool();

    private final Deque<Future<T>> pending = new ArrayDeque<>();
    private final long maxPending;
    private final Sink<T> sink;

    /** Takes each result, on the thread that submits. */
    @FunctionalInterface
    public interface Sink<T> {
        void accept(T result) throws IOException;
    }

    public OrderedTasks(long frameBytes, Sink<T> sink) {
        this.maxPending = Math.min(8L * CORES, Runtime.getRuntime().maxMemory() / (4L * CORES * COPIES * frameBytes));
        this.sink = sink;
    }

    private static ThreadPoolExecutor newPool() {
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(CORES, CORES, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, "jiffy-compress");
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    public void submit(Callable<T> task) throws IOException {
        pending.add(POOL.submit(task));
        // Wait for half of them at once, so that this thread is not woken for every frame.
        if (pending.size() > maxPending) {
            drainTo(maxPending / 2);
        }
    }

    /** Waits for the rest. */
    public void finish() throws IOException {
        drainTo(0);
    }

    private void drainTo(long left) throws IOException {
        try {
            while (pending.size() > left) {
                sink.accept(pending.remove().get());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failed.getCause());
        }
    }

    @Override
    public void close() {
        pending.forEach(task -> task.cancel(false));
    }
}
