package jiffy.files.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.Platform;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceSlice;
import jiffy.io.text.FileNames;
import jiffy.read.format.Formats;

/**
 * A file inside a container, which may itself be inside another.
 *
 * @param entry its path in an archive, or {@code @} and the offset at which it was found
 */
public record EntryLocation(Location container, String entry) implements Location {
    /** What stands between a container and its entry in an address. */
    public static final String SEPARATOR = "!/";

    /** A FLIC that was found by searching a file has no name, so it is named after its container and its offset. */
    @Override
    public String name() {
        return isFound()
                ? FileNames.stem(container.name()) + "-" + entry.substring(1)
                : entry.substring(entry.lastIndexOf('/') + 1);
    }

    private boolean isFound() {
        return SearchedFile.offsetOf(entry).isPresent();
    }

    @Override
    public ByteSource open() throws IOException {
        OpenContainers.Handle handle = OpenContainers.acquire(container);
        try {
            ByteSource bytes = handle.container().open(entry);
            AtomicBoolean closed = new AtomicBoolean();
            return new SourceSlice(bytes, 0, bytes.length(), () -> {
                if (closed.compareAndSet(false, true)) {
                    handle.close();
                    bytes.close();
                }
            });
        } catch (IOException | RuntimeException | Error failure) {
            handle.close();
            throw failure;
        }
    }

    @Override
    public String innerPath() {
        return container.innerPath() + SEPARATOR + entry;
    }

    @Override
    public Optional<Path> file() {
        return container.file();
    }

    @Override
    public Optional<Folder> parent() {
        // A container shows what the containers inside it hold as its own.
        return isNested() ? container.parent() : Optional.of(new ArchiveFolder(container));
    }

    private boolean isNested() {
        return !container.innerPath().isEmpty();
    }

    /** A named entry keeps its path. The entries of a nested ZIP go into a folder named after that ZIP. */
    @Override
    public Path relativePath() throws IOException {
        if (!isFound() && container instanceof EntryLocation tar && tar.isCompressedTar()) {
            return new EntryLocation(tar.container, entry).relativePath();
        }
        String own = entry;
        if (isFound()) {
            try (ByteSource flic = open()) {
                own = name() + "." + Formats.extensionOf(flic);
            }
        }
        Path path = EntryNames.toPath(own, Platform.current());
        if (!isNested()) {
            return path;
        }
        String stem = FileNames.stem(container.name());
        boolean beside = isFound() || stem.equals(entry);
        return container
                .relativePath()
                .resolveSibling(
                        beside
                                ? path
                                : EntryNames.toPath(stem, Platform.current()).resolve(path));
    }

    @Override
    public Optional<Location> findRelative(String path) throws IOException {
        Optional<String> wanted = EntryNames.resolve(entry, path);
        try (OpenContainers.Handle handle = OpenContainers.acquire(container)) {
            return wanted.isEmpty()
                    ? Optional.empty()
                    : handle.container().find(wanted.get()).map(found -> new EntryLocation(container, found));
        }
    }

    /** To its users, {@code films.tar.gz} is one archive and not two. */
    private boolean isCompressedTar() {
        return FileNames.extension(entry).equals("tar") && entry.equals(CompressedFile.entryOf(container.name()));
    }
}
