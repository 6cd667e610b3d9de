package jiffy.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * What one run may write: never an input, never one name twice, and an existing file only with consent. Inputs are
 * known by identity, so that no link or other spelling lets one be overwritten. Thread-safe.
 */
public final class WritePolicy {
    private final Predicate<Path> mayReplace;
    private final Set<Object> inputs = ConcurrentHashMap.newKeySet();
    private final Set<Path> claimed = ConcurrentHashMap.newKeySet();

    public WritePolicy(Predicate<Path> mayReplace) {
        this.mayReplace = mayReplace;
    }

    public void protect(Path input) {
        FileSource.identityOf(input).ifPresent(inputs::add);
    }

    /** Protects an open file, under whatever name it has now. */
    public void protect(ByteSource input) {
        input.identity().ifPresent(inputs::add);
    }

    /**
     * Checks targets before any work is done, and returns the means to write them.
     *
     * @throws ExistingFilesException naming all the targets that exist and may not be replaced
     */
    public StagedFiles stage(List<Path> targets) throws IOException {
        for (Path target : targets) {
            check(target);
        }
        requireConsent(targets);
        return new StagedFiles(mayReplace);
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

    private void check(Path target) throws IOException {
        String name = FileNames.displayName(target);
        if (!Files.isDirectory(FileNames.folderOf(target))) {
            throw new IOException("The folder for " + PlainText.of(FileNames.text(target)) + " does not exist.");
        }
        boolean exists = Files.exists(target);
        if (exists && FileSource.identityOf(target).filter(inputs::contains).isPresent()) {
            throw new IOException(name + " is an input, and is never replaced.");
        }
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException(name + " exists and is not a regular file.");
        }
        if (!claimed.add(target.toAbsolutePath().normalize())) {
            throw new IOException(name + " is already the target of another input.");
        }
    }
}
