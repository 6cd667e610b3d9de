package jiffy.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jiffy.desktop.Failures;
import jiffy.files.archive.ArchiveSearch;
import jiffy.files.archive.Containers;
import jiffy.files.archive.EmptyContainerException;
import jiffy.files.archive.SearchWarning;
import jiffy.files.disk.DiskFolder;
import jiffy.files.disk.DiskLocation;
import jiffy.files.disk.Locations;
import jiffy.files.location.Location;
import jiffy.files.location.Recognition;
import jiffy.files.location.UnreadableLocation;
import jiffy.game.GameFiles;
import jiffy.io.staging.TemporaryNames;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import org.jspecify.annotations.Nullable;

/** Turns a command's arguments into files, by searching folders and containers on a thread of its own. */
final class InputSearch implements AutoCloseable {
    private static final long REFRESH_MILLIS = 150;

    private final Terminal terminal;
    private final boolean opensArchives;
    private final @Nullable Path excludedFolder;

    /** An empty element marks the end. */
    private final BlockingQueue<Optional<Input>> queue = new LinkedBlockingQueue<>();

    private final AtomicInteger found = new AtomicInteger();
    private final Queue<String> warnings = new ConcurrentLinkedQueue<>();
    private volatile String status = "";
    private volatile Outcome outcome = Outcome.WHOLE;
    private volatile boolean cancelled;

    /**
     * @param opensArchives whether containers that lie in a folder are searched too
     * @param excludedFolder a folder not to enter
     */
    InputSearch(List<String> arguments, Terminal terminal, boolean opensArchives, @Nullable Path excludedFolder) {
        this.terminal = terminal;
        this.opensArchives = opensArchives;
        this.excludedFolder = excludedFolder;
        Thread thread = new Thread(
                () -> {
                    try {
                        arguments.forEach(this::expand);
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

    /** How many files have been found so far. */
    int found() {
        return found.get();
    }

    /** A line for standard error for each container so far that could not be searched whole. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The verdict on the containers so far, as apart from the files in them. */
    Outcome outcome() {
        return outcome;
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

    private void expand(String argument) {
        Location location = GameFiles.resolve(Locations.parse(argument, terminal.in()));
        int before = found();
        if (DiskFolder.at(location).isPresent()) {
            searchFolder(argument);
        } else {
            addFileOrContents(new Input(argument, location, null, false));
        }
        if (found() == before) {
            fail(argument, "The folder holds no file that Jiffy knows.");
        }
    }

    private void searchFolder(String argument) {
        try {
            Path root = FileNames.path(argument);
            searchFolder(root, root);
        } catch (IOException invalid) {
            fail(argument, Wording.causeOf(invalid));
        }
    }

    private void searchFolder(Path root, Path folder) {
        try {
            for (Path entry : DiskFolder.entries(folder)) {
                report("Searching " + FileNames.text(folder));
                Input input = new Input(FileNames.text(entry), new DiskLocation(entry), root.relativize(entry), false);
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    if (excludedFolder == null || !Files.isSameFile(entry, excludedFolder)) {
                        searchFolder(root, entry);
                    }
                } else if (opensArchives
                        && Files.isRegularFile(entry)
                        && !TemporaryNames.isUnfinished(input.location().name())
                        && !Recognition.isRecognised(input.location())
                        && !Containers.isPointer(input.location())) {
                    searchContainer(input, Recognition.shouldList(input.location()));
                } else if (Recognition.shouldList(input.location())) {
                    add(input);
                }
            }
        } catch (IOException unreadable) {
            fail(FileNames.text(folder), Wording.causeOf(unreadable));
        }
    }

    private void addFileOrContents(Input input) {
        try {
            if (GameFiles.canOpenDirectly(input.location())) {
                add(input);
            } else {
                searchContainer(input, true);
            }
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (IOException | RuntimeException | Error failure) {
            fail(input.label(), Failures.report(failure));
        }
    }

    /** @param expected whether finding nothing is worth reporting */
    private void searchContainer(Input container, boolean expected) {
        int nested = container.location().innerPath().length();
        Consumer<SearchWarning> warn = warning -> {
            warnings.add(container.message("warning: " + warning.sentence()));
            if (warning.isDamage()) {
                outcome = Outcome.DAMAGED;
            }
        };
        try {
            ArchiveSearch.search(
                            container.location(),
                            entry -> add(new Input(
                                    container.label() + entry.innerPath().substring(nested),
                                    entry,
                                    container.inFolder(),
                                    true)),
                            done -> report("Searching " + container.label() + ", " + (int) (100 * done) + "%"))
                    .ifPresent(warn);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (IOException | RuntimeException | Error failure) {
            if (!expected && failure instanceof EmptyContainerException empty) {
                empty.warning().ifPresent(warn);
            } else {
                fail(container.label(), Failures.report(failure));
            }
        }
    }

    private void report(String text) {
        status = text;
        if (cancelled) {
            throw new CancellationException();
        }
    }

    private void add(Input input) {
        found.incrementAndGet();
        queue.add(Optional.of(input));
    }

    private void fail(String label, String reason) {
        add(new Input(label, new UnreadableLocation("", reason), null, false));
    }
}
