package jiffy.ui.state;

import java.awt.EventQueue;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Does the reading and decoding that the event thread must not, and hands results back to it. */
public final class BackgroundTasks {
    private static final ExecutorService THREADS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                Thread thread = new Thread(task, "jiffy-background");
                thread.setDaemon(true);
                return thread;
            });

    private BackgroundTasks() {}

    public static void execute(Runnable task) {
        THREADS.execute(task);
    }

    /** Runs work, then exactly one of the two callbacks on the event thread. */
    public static <T> void run(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        execute(() -> {
            try {
                T result = work.call();
                EventQueue.invokeLater(() -> done.accept(result));
            } catch (Exception | Error failure) {
                EventQueue.invokeLater(() -> failed.accept(failure));
            }
        });
    }

    /** Closes a file in the background, because closing waits for reads that are in progress. */
    public static void close(Closeable file) {
        execute(() -> {
            try {
                file.close();
            } catch (IOException ignored) {
                // It was only read, so nothing can be lost.
            }
        });
    }
}
