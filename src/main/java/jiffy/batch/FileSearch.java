package jiffy.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import jiffy.files.archive.ArchiveSearch;
import jiffy.files.archive.Containers;
import jiffy.files.archive.EmptyContainerException;
import jiffy.files.archive.SearchWarning;
import jiffy.files.disk.DiskFolder;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.files.location.Recognition;
import jiffy.files.location.UnreadableLocation;
import jiffy.game.GameFiles;
import jiffy.io.Failures;
import jiffy.io.staging.TemporaryNames;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import org.jspecify.annotations.Nullable;

/** Finds the files that a location stands for: itself, or those in a folder and its subfolders, or in a container. */
public final class FileSearch {
    private final boolean opensArchives;
    private final @Nullable Path excludedFolder;
    private final Consumer<Input> results;
    private final Consumer<String> status;
    private final Queue<String> warnings = new ConcurrentLinkedQueue<>();
    private volatile Outcome outcome = Outcome.WHOLE;
    private final AtomicInteger found = new AtomicInteger();

    /**
     * @param opensArchives whether containers that lie in a folder are searched too
     * @param excludedFolder a folder not to enter, which need not exist yet
     * @param results is also given what cannot be searched, as a file that fails to open
     * @param status is told where the search is, and stops it by throwing a {@link CancellationException}
     */
    public FileSearch(
            boolean opensArchives, @Nullable Path excludedFolder, Consumer<Input> results, Consumer<String> status) {
        this.opensArchives = opensArchives;
        this.excludedFolder = excludedFolder;
        this.results = results;
        this.status = status;
    }

    /** How many files have been found so far. */
    public int found() {
        return found.get();
    }

    /** A line for each container so far that could not be searched whole. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The verdict on the containers so far, as apart from the files in them. */
    public Outcome outcome() {
        return outcome;
    }

    /**
     * Gives at least one result, even if that only says that nothing was found.
     *
     * @param label how the user named it, which for a folder must be its path
     */
    public void search(String label, Location location) {
        int before = found();
        if (DiskFolder.at(location).isPresent()) {
            searchFolder(label);
        } else {
            addFileOrContents(new Input(label, location, null, false));
        }
        if (found() == before) {
            fail(label, "The folder holds no file that Jiffy knows.");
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
                status.accept("Searching " + FileNames.text(folder));
                Input input = new Input(FileNames.text(entry), new DiskLocation(entry), root.relativize(entry), false);
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    if (excludedFolder == null
                            || !Files.exists(excludedFolder)
                            || !Files.isSameFile(entry, excludedFolder)) {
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
                            done -> status.accept("Searching " + container.label() + ", " + (int) (100 * done) + "%"))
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

    private void add(Input input) {
        found.incrementAndGet();
        results.accept(input);
    }

    private void fail(String label, String reason) {
        add(new Input(label, new UnreadableLocation("", reason), null, false));
    }
}
