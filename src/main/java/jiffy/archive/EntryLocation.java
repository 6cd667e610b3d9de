package jiffy.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import jiffy.format.Formats;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.Platform;
import jiffy.io.SourceSlice;
import jiffy.location.Location;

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

    /** The outermost container. */
    public Location root() {
        return container instanceof EntryLocation outer ? outer.root() : container;
    }

    /** What follows the outermost container's name in the address, such as {@code !/ART/ONE.FLC}. */
    public String suffix() {
        return (container instanceof EntryLocation outer ? outer.suffix() : "") + SEPARATOR + entry;
    }

    @Override
    public Optional<Path> file() {
        return container.file();
    }

    @Override
    public Optional<Location> parent() {
        return Optional.of(new ArchiveFolder(root()));
    }

    @Override
    public Optional<Path> address() {
        return root().address().flatMap(path -> FileNames.append(path, suffix()));
    }

    /** A named entry keeps its path. The entries of a nested ZIP go into a folder named after that ZIP. */
    @Override
    public Path relativePath() throws IOException {
        String own = entry;
        if (isFound()) {
            try (ByteSource flic = open()) {
                own = name() + "." + Formats.extensionOf(flic);
            }
        }
        Path path = EntryNames.toPath(own, Platform.current());
        if (!(container instanceof EntryLocation outer)) {
            return path;
        }
        String stem = FileNames.stem(outer.name());
        boolean beside = isFound() || stem.equals(entry);
        return outer.relativePath()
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
}
