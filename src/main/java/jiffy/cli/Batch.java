package jiffy.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import jiffy.desktop.Failures;
import jiffy.export.Progress;

/** Runs a job on many files on every core, and prints the reports in input order as they become ready. */
final class Batch {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** How far work may run ahead of printing, which bounds the reports that wait. */
    private static final int AHEAD = 64 * THREADS;

    private final Terminal terminal;
    private final Job job;
    private final boolean jsonArray;

    /**
     * Jobs share the read lock. One that runs out of memory takes the write lock, and tries again with the whole heap.
     */
    private final ReadWriteLock heap = new ReentrantReadWriteLock();

    /** One command's work. */
    interface Job {
        Report process(Input input, Progress progress) throws IOException;

        Report refuse(Input input, String cause);
    }

    private static final class Task {
        private volatile double part;
        private final CompletableFuture<Report> report = new CompletableFuture<>();
    }

    /** With {@code jsonArray}, outputs are the elements of one array, each on a line. */
    Batch(Terminal terminal, Job job, boolean jsonArray) {
        this.terminal = terminal;
        this.job = job;
        this.jsonArray = jsonArray;
    }

    Outcome run(List<Input> inputs) {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        ProgressLine progress = new ProgressLine(terminal, inputs.size());
        Deque<Task> tasks = new ArrayDeque<>();
        Outcome worst = Outcome.WHOLE;
        terminal.out().print(jsonArray ? "[\n" : "");
        try {
            for (int done = 0; done < inputs.size() && !terminal.out().checkError(); done++) {
                while (tasks.size() < AHEAD && done + tasks.size() < inputs.size()) {
                    tasks.add(start(inputs.get(done + tasks.size()), pool));
                }
                Task task = tasks.remove();
                Report report = progress.await(task.report, done, () -> task.part);
                if (!report.output().isEmpty()) {
                    terminal.out().print(report.output() + (jsonArray && done + 1 < inputs.size() ? ",\n" : "\n"));
                }
                report.errors().forEach(terminal::printError);
                worst = worst.orWorse(report.outcome());
            }
        } finally {
            pool.shutdownNow();
        }
        terminal.out().print(jsonArray ? "]\n" : "");
        return worst;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It is the task's own future.
    private Task start(Input input, Executor pool) {
        Task task = new Task();
        task.report.completeAsync(() -> process(input, part -> task.part = part), pool);
        return task;
    }

    private Report process(Input input, Progress progress) {
        try {
            try {
                return processUnder(heap.readLock(), input, progress);
            } catch (OutOfMemoryError crowded) {
                return processUnder(heap.writeLock(), input, progress);
            }
        } catch (IOException | RuntimeException | Error failure) {
            return job.refuse(input, Failures.report(failure));
        }
    }

    private Report processUnder(Lock lock, Input input, Progress progress) throws IOException {
        lock.lock();
        try {
            return job.process(input, progress);
        } finally {
            lock.unlock();
        }
    }
}
