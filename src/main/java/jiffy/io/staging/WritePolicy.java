package jiffy.io.staging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import jiffy.io.IoWork;
import jiffy.io.source.OpenedFiles;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * What one run may write: never an input, never one name twice, and an existing file only with consent. Inputs are
 * known by identity, so that no link or other spelling lets one be overwritten. Closing it removes the folders that it
 * made and that stayed empty. Thread-safe.
 */
public final class WritePolicy implements AutoCloseable {
    private final Predicate<Path> mayReplace;
    private final OpenedFiles inputs = new OpenedFiles();
    private final Map<Path, StagedFiles> claims = new HashMap<>();
    private final Set<Path> tidied = ConcurrentHashMap.newKeySet();

    /** The newest first, so that each comes before the folder that holds it. */
    private final Deque<Path> madeFolders = new ArrayDeque<>();

    private @Nullable ExitCleanUp cleanUp;

    public WritePolicy(Predicate<Path> mayReplace) {
        this.mayReplace = mayReplace;
    }

    /** Runs work, and takes every file that it opens for an input. All work that writes is run through this. */
    public <T> T guard(IoWork<T> work) throws IOException {
        return inputs.record(work);
    }

    /** Protects an input that has not been opened yet. */
    public void protect(Path input) {
        inputs.add(input);
    }

    /** Protects inputs that were opened before this run, under whatever names they have now. */
    public void protect(OpenedFiles earlier) {
        inputs.addAll(earlier);
    }

    /**
     * Checks targets before any work is done, and returns the means to write them.
     *
     * @throws ExistingFilesException naming all the targets that exist and may not be replaced
     */
    public StagedFiles stage(List<Path> targets) throws IOException {
        StagedFiles files = new StagedFiles(mayReplace, this::refuseInput);
        try {
            for (Path target : targets) {
                check(target);
                claim(target, files);
            }
            requireConsent(targets);
            targets.stream().map(FileNames::folderOf).filter(tidied::add).forEach(TemporaryNames::removeStale);
            return files;
        } catch (IOException | RuntimeException | Error failure) {
            files.close();
            throw failure;
        }
    }

    /** Fails with the names of all the targets that exist and may not be replaced. */
    public void requireConsent(List<Path> targets) throws ExistingFilesException {
        List<Path> existing = targets.stream()
                .filter(target -> Files.exists(target) && !mayReplace.test(target))
                .toList();
        if (!existing.isEmpty()) {
            throw new ExistingFilesException(existing);
        }
    }

    /** Makes the folders that a target needs. */
    public synchronized void createFolderFor(Path target) throws IOException {
        refuseContainer(target);
        Deque<Path> missing = new ArrayDeque<>();
        for (Path folder = FileNames.folderOf(target);
                folder != null && !Files.exists(folder);
                folder = folder.getParent()) {
            missing.push(folder);
        }
        if (cleanUp == null && !missing.isEmpty()) {
            cleanUp = new ExitCleanUp(this::removeEmptyFolders);
        }
        missing.forEach(madeFolders::push);
        StagedFiles.createFolderFor(target);
    }

    private void check(Path target) throws IOException {
        refuseContainer(target);
        if (!Files.isDirectory(FileNames.folderOf(target))) {
            throw new IOException("The folder for " + SafeText.of(FileNames.text(target)) + " does not exist.");
        }
        refuseInput(target);
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException(FileNames.displayName(target) + " exists and is not a regular file.");
        }
    }

    /** Work that was given up holds no claim, so that it can be tried again. */
    private synchronized void claim(Path target, StagedFiles files) throws IOException {
        Path key = target.toAbsolutePath().normalize();
        StagedFiles holder = claims.get(key);
        if (holder != null && !holder.isAbandoned()) {
            throw new IOException(FileNames.displayName(target) + " is already the target of another input.");
        }
        claims.put(key, files);
    }

    private void refuseInput(Path target) throws IOException {
        if (inputs.contains(target)) {
            throw new IOException(FileNames.displayName(target) + " is an input, and is never replaced.");
        }
    }

    /** Refuses an address such as {@code game.zip!/ONE.FLC}. */
    private static void refuseContainer(Path target) throws IOException {
        for (Path folder = target.getParent(); folder != null; folder = folder.getParent()) {
            String text = FileNames.text(folder);
            if (text.endsWith("!") && !Files.isDirectory(folder)) {
                Path container = FileNames.path(text.substring(0, text.length() - 1));
                if (Files.isRegularFile(container)) {
                    throw new IOException(
                            "Jiffy does not write into containers. Save the file by itself, and put it into "
                                    + FileNames.displayName(container) + " with an archiver or the game's own tools.");
                }
            }
        }
    }

    @Override
    public synchronized void close() {
        if (cleanUp != null) {
            cleanUp.close();
        }
    }

    private synchronized void removeEmptyFolders() {
        // After Ctrl+C, unfinished files may not have been removed from them yet.
        claims.values().forEach(StagedFiles::discard);
        for (Path folder : madeFolders) {
            try {
                Files.deleteIfExists(folder);
            } catch (IOException holdsResults) {
                // It is needed.
            }
        }
    }
}
