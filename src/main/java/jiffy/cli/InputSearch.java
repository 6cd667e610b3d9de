package jiffy.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jiffy.batch.FileSearch;
import jiffy.batch.Input;
import jiffy.files.disk.Locations;
import jiffy.game.GameFiles;
import org.jspecify.annotations.Nullable;

/** Turns a command's arguments into files, by searching folders and containers on a thread of its own. */
final class InputSearch implements AutoCloseable {
    private static final long REFRESH_MILLIS = 150;

    private final Terminal terminal;

    /** An empty element marks the end. */
    private final BlockingQueue<Optional<Input>> queue = new LinkedBlockingQueue<>();

    private final FileSearch files;
    private volatile String status = "";
    private volatile boolean cancelled;

    /**
     * @param opensArchives whether containers that lie in a folder are searched too
     * @param excludedFolder a folder not to enter
     */
    InputSearch(List<String> arguments, Terminal terminal, boolean opensArchives, @Nullable Path excludedFolder) {
        this.terminal = terminal;
        files = new FileSearch(opensArchives, excludedFolder, input -> queue.add(Optional.of(input)), this::report);
        Thread thread = new Thread(
                () -> {
                    try {
                        arguments.forEach(argument ->
                                files.search(argument, GameFiles.resolve(Locations.parse(argument, terminal.in()))));
                    } catch (CancellationException stopped) {
                        // The command has ended.
                    } finally {
                        queue.add(Optional.empty());
                    }
                },
                "jiffy-search");
        thread.setDaemon(true);
        thread.start();
    }

    /** What the search has come to so far. */
    FileSearch files() {
        return files;
    }

    /** Whether {@link #next} would give a file at once. */
    boolean hasReady() {
        return Optional.ofNullable(queue.peek()).filter(Optional::isPresent).isPresent();
    }

    /** Waits for the next file; empty at the end. */
    Optional<Input> next() {
        ProgressLine line = new ProgressLine(terminal);
        try {
            while (true) {
                Optional<Optional<Input>> next = Optional.ofNullable(queue.poll(REFRESH_MILLIS, TimeUnit.MILLISECONDS));
                if (next.isPresent()) {
                    next.filter(Optional::isEmpty).ifPresent(queue::add);
                    return next.get();
                }
                line.draw(status);
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            line.erase();
        }
    }

    /** Waits for all that are left. */
    List<Input> all() {
        return Stream.generate(this::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    @Override
    public void close() {
        cancelled = true;
    }

    private void report(String text) {
        status = text;
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
