package jiffy.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.io.Failures;
import jiffy.io.Progress;
import jiffy.io.staging.ExistingFilesException;
import jiffy.io.staging.WritePolicy;

/** Runs a job on many files on every core, and prints the reports in input order as they become ready. */
final class Batch {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** How far work may run ahead of printing, which bounds the reports that wait. */
    private static final int AHEAD = 64 * THREADS;

    private final Terminal terminal;
    private final Job job;
    private final boolean jsonArray;

    /** Jobs share the read lock. One that runs out of memory takes the write lock, to retry with the whole heap. */
    private final ReadWriteLock heap = new ReentrantReadWriteLock();

    /** One command's work. */
    interface Job {
        Report process(Input input, Progress progress) throws IOException;

        Report refuse(Input input, String cause);

        /** Is given each report in input order, on one thread, and returns what is to be printed. */
        default Report inTurn(Input input, Report report) {
            return report;
        }

        /** Whether a person gets totals at the end. */
        default boolean hasTotals() {
            return false;
        }
    }

    private static final class Task {
        private final Input input;
        private volatile double part;
        private final CompletableFuture<Report> report = new CompletableFuture<>();

        Task(Input input) {
            this.input = input;
        }
    }

    /** With {@code jsonArray}, outputs are the elements of one array, each on a line. */
    Batch(Terminal terminal, Job job, boolean jsonArray) {
        this.terminal = terminal;
        this.job = job;
        this.jsonArray = jsonArray;
    }

    /** Runs a job that writes, with every file that it opens protected, and then closes its policy. */
    static Outcome write(Terminal terminal, Job job, WritePolicy policy, List<Input> inputs) {
        Job guarded = new Job() {
            @Override
            public Report process(Input input, Progress progress) throws IOException {
                try {
                    return policy.guard(() -> job.process(input, progress));
                } catch (ExistingFilesException exist) {
                    return refuse(input, exist.getMessage() + " Give --force to replace " + exist.pronoun() + ".");
                }
            }

            @Override
            public Report refuse(Input input, String cause) {
                return job.refuse(input, cause);
            }

            @Override
            public boolean hasTotals() {
                return job.hasTotals();
            }
        };
        Deque<Input> left = new ArrayDeque<>(inputs);
        try (policy) {
            return new Batch(terminal, guarded, false)
                    .run(() -> Optional.ofNullable(left.poll()), () -> !left.isEmpty(), inputs::size);
        }
    }

    /** Processes files as they are found. */
    Outcome run(InputSearch search) {
        return run(search::next, search::hasReady, search.files()::found);
    }

    private Outcome run(Supplier<Optional<Input>> next, BooleanSupplier ready, IntSupplier total) {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        Deque<Task> tasks = new ArrayDeque<>();
        Outcome worst = Outcome.WHOLE;
        BatchSummary summary = new BatchSummary(terminal, job.hasTotals());
        terminal.out().print(jsonArray ? "[" : "");
        try {
            for (int done = 0; !terminal.out().checkError(); done++) {
                if (tasks.isEmpty()) {
                    next.get().ifPresent(input -> tasks.add(start(input, pool)));
                }
                if (tasks.isEmpty()) {
                    break;
                }
                while (tasks.size() < AHEAD && ready.getAsBoolean()) {
                    tasks.add(start(next.get().orElseThrow(), pool));
                }
                Task task = tasks.remove();
                int number = done + 1;
                Report finished = new ProgressLine(terminal)
                        .await(
                                task.report,
                                () -> "File " + number + " of " + total.getAsInt() + ", "
                                        + (int) (100 * (number - 1 + task.part) / total.getAsInt()) + "%");
                Report report = job.inTurn(task.input, finished);
                if (!report.output().isEmpty()) {
                    terminal.out()
                            .print(jsonArray ? (done == 0 ? "\n" : ",\n") + report.output() : report.output() + "\n");
                }
                summary.add(task.input, report);
                worst = worst.orWorse(report.outcome());
            }
        } finally {
            pool.shutdownNow();
        }
        terminal.out().print(jsonArray ? "\n]\n" : "");
        summary.finish();
        return worst;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The result is read from task.report.
    private Task start(Input input, Executor pool) {
        Task task = new Task(input);
        task.report.completeAsync(() -> process(input, part -> task.part = part), pool);
        return task;
    }

    private Report process(Input input, Progress progress) {
        try {
            try {
                return processUnder(heap.readLock(), input, progress);
            } catch (OutOfMemoryError sharedHeapTooSmall) {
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
