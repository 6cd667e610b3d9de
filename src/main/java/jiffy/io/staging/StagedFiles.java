package jiffy.io.staging;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jiffy.io.Platform;
import jiffy.io.Progress;
import jiffy.io.WriteException;
import jiffy.io.source.ByteSource;
import jiffy.io.source.FileSource;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;

/**
 * Writes files all or not at all. Each is written under a temporary name beside its target, and renamed by {@link
 * #commit}; closing without one, or the JVM's shutdown, removes them. A target that is a link is written through, and
 * one that is replaced keeps its permissions.
 */
public final class StagedFiles implements Closeable {
    private static final int MAX_LINKS = 40;
    private static final int COPY_BLOCK_BYTES = 1 << 20;

    private final Predicate<Path> mayReplace;
    private final Map<Path, Staged> byDestination = new LinkedHashMap<>();
    private final ExitCleanUp cleanUp;
    private final TargetCheck lastCheck;
    private volatile boolean discarded;
    private volatile boolean committed;

    /** Refuses a target by throwing. */
    @FunctionalInterface
    interface TargetCheck {
        void check(Path target) throws IOException;
    }

    /** @param destination the target, or the file that it is a link to */
    private record Staged(Path target, Path destination, Path temporary) {}

    /**
     * Takes a test for the targets that may be replaced. It is applied on committing, since a file can appear
     * meanwhile.
     */
    public StagedFiles(Predicate<Path> mayReplace) {
        this(mayReplace, target -> {});
    }

    /** @param lastCheck is also applied on committing, since an input may be opened after the targets were staged */
    StagedFiles(Predicate<Path> mayReplace, TargetCheck lastCheck) {
        this.mayReplace = mayReplace;
        this.lastCheck = lastCheck;
        cleanUp = new ExitCleanUp(this::discard);
    }

    /** Writes one small file, making its folders. */
    public static void replace(Path target, byte[] content) throws IOException {
        createFolderFor(target);
        try (StagedFiles files = new StagedFiles(any -> true)) {
            files.write(target, content);
            files.commit();
        }
    }

    /**
     * Writes into a file that is empty, without replacing it, for a program that has it open and waits for its content.
     * After a failure it is empty again.
     */
    public static void fill(Path empty, byte[] content) throws IOException {
        try (FileChannel file = FileChannel.open(empty, StandardOpenOption.WRITE)) {
            try {
                Channels.newOutputStream(file).write(content);
            } catch (IOException failure) {
                file.truncate(0);
                throw failure;
            }
        } catch (IOException failure) {
            throw new WriteException(FileNames.displayName(empty), failure);
        }
    }

    public static void createFolderFor(Path target) throws IOException {
        try {
            if (!Files.isDirectory(FileNames.folderOf(target))) {
                Files.createDirectories(FileNames.folderOf(target));
            }
        } catch (IOException failure) {
            throw new WriteException(SafeText.of(FileNames.text(target)), failure);
        }
    }

    /** Creates the empty file that is to become {@code target}. */
    public synchronized Path stage(Path target) throws IOException {
        try {
            Path destination = followLinks(target);
            if (discarded || byDestination.containsKey(destination)) {
                throw new IOException(discarded ? "Writing was stopped." : "It is a link to another of the targets.");
            }
            // Not createTempFile, whose owner-only permissions would stay with the result.
            Path temporary = Files.createFile(TemporaryNames.unfinishedBeside(destination));
            byDestination.put(destination, new Staged(target, destination, temporary));
            copyPermissions(destination, temporary, true);
            return temporary;
        } catch (IOException failure) {
            throw new WriteException(FileNames.displayName(target), failure);
        }
    }

    /** Stages a whole file. */
    public void write(Path target, byte[] content) throws IOException {
        Path temporary = stage(target);
        try {
            Files.write(temporary, content, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new WriteException(FileNames.displayName(target), failure);
        }
    }

    /** Stages a copy of a source, after some first bytes. It fails if the source changes meanwhile. */
    public void copy(Path target, byte[] start, ByteSource source, Progress progress) throws IOException {
        try (OutputStream out = open(target)) {
            out.write(start);
            for (long at = 0; at < source.length(); at += COPY_BLOCK_BYTES) {
                progress.report((double) at / source.length());
                out.write(source.read(at, COPY_BLOCK_BYTES));
            }
        }
        source.requireUnchanged();
    }

    /** A stream to a newly staged file. */
    public StagedOutput open(Path target) throws IOException {
        return new StagedOutput(
                FileNames.displayName(target), FileChannel.open(stage(target), StandardOpenOption.WRITE));
    }

    /**
     * Renames every file to its target. If one fails, those before it are removed, and the files that they replaced are
     * restored.
     */
    public synchronized void commit() throws IOException {
        if (discarded) {
            throw new IOException("Writing was stopped.");
        }
        for (Staged file : byDestination.values()) {
            lastCheck.check(file.target());
        }
        List<Path> placed = new ArrayList<>();
        Map<Path, Path> backups = new HashMap<>();
        try {
            for (Staged file : byDestination.values()) {
                place(file, placed.size() + 1 < byDestination.size(), backups);
                placed.add(file.destination());
            }
        } catch (IOException failure) {
            placed.stream().filter(file -> !backups.containsKey(file)).forEach(StagedFiles::deleteQuietly);
            for (Map.Entry<Path, Path> backup : backups.entrySet()) {
                Files.move(backup.getValue(), backup.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
            throw failure;
        }
        backups.values().forEach(StagedFiles::deleteQuietly);
        byDestination.clear();
        committed = true;
    }

    /** Whether it was closed with nothing written. */
    boolean isAbandoned() {
        return discarded && !committed;
    }

    private void place(Staged file, boolean othersFollow, Map<Path, Path> backups) throws IOException {
        Path destination = file.destination();
        try {
            if (!mayReplace.test(file.target())) {
                moveIfAbsent(file.temporary(), destination);
                return;
            }
            if (Files.exists(destination) && !Files.isRegularFile(destination)) {
                throw new IOException("It is not a regular file.");
            }
            copyPermissions(destination, file.temporary(), false);
            FileSource.letGoOf(destination);
            if (othersFollow && Files.exists(destination)) {
                backups.put(destination, Files.move(destination, TemporaryNames.backupBeside(destination)));
            }
            moveOver(file.temporary(), destination, backups);
        } catch (FileAlreadyExistsException appeared) {
            throw new ExistingFilesException(List.of(file.target()));
        } catch (IOException failure) {
            throw new WriteException(FileNames.displayName(file.target()), failure);
        }
    }

    /** Windows renames nothing over a file that another window of Jiffy's has open, but lets that file be moved aside. */
    private static void moveOver(Path temporary, Path destination, Map<Path, Path> backups) throws IOException {
        try {
            Files.move(temporary, destination, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException refused) {
            if (Platform.current() != Platform.WINDOWS || !Files.exists(destination)) {
                throw refused;
            }
            if (Files.readAttributes(destination, DosFileAttributes.class).isReadOnly()) {
                throw new IOException("It is read-only.", refused);
            }
            try {
                backups.put(
                        destination,
                        Files.move(
                                destination, TemporaryNames.backupBeside(destination), StandardCopyOption.ATOMIC_MOVE));
            } catch (FileSystemException held) {
                throw held instanceof AccessDeniedException
                        ? held
                        : new IOException("Another program has it open; close it there first.", held);
            }
            Files.move(temporary, destination, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /**
     * Moves a file unless the destination exists. A rename would replace a file that has only just appeared, whereas
     * making a hard link fails.
     */
    private static void moveIfAbsent(Path temporary, Path destination) throws IOException {
        try {
            Files.createLink(destination, temporary);
            deleteQuietly(temporary);
        } catch (FileSystemException | UnsupportedOperationException takenOrNoLinks) {
            Files.move(temporary, destination);
        }
    }

    private static Path followLinks(Path target) throws IOException {
        Path path = target.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("It is a link that leads in a circle.");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static void copyPermissions(Path old, Path replacement, boolean keepWritable) {
        try {
            if (Files.exists(old)) {
                PosixFileAttributes attributes = Files.readAttributes(old, PosixFileAttributes.class);
                Set<PosixFilePermission> permissions = new HashSet<>(attributes.permissions());
                if (keepWritable) {
                    permissions.add(PosixFilePermission.OWNER_WRITE);
                }
                Files.setPosixFilePermissions(replacement, permissions);
                Files.setAttribute(replacement, "posix:group", attributes.group());
                Files.setOwner(replacement, attributes.owner());
            }
        } catch (IOException | UnsupportedOperationException notPossible) {
            // Only root may change a file's owner, and some file systems have no permissions.
        }
    }

    @Override
    public void close() {
        cleanUp.close();
    }

    synchronized void discard() {
        discarded = true;
        byDestination.values().forEach(file -> deleteQuietly(file.temporary()));
        byDestination.clear();
    }

    private static void deleteQuietly(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException stuck) {
            // The failure that led here is the one to report; go on to the others.
        }
    }
}
