package jiffy.files.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.source.OpenedFiles;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a container open while any of its entries is, and for a moment after. Entries are opened one by one, and
 * reading a ZIP's directory or unpacking a nested archive again for each would take quadratic time. In that moment the file on disk is closed, since Windows does not let its folder be moved or deleted otherwise.
 */
final class OpenContainers {
    private static final int IDLE_SECONDS = 2;
    private static final int MAX_IDLE = 8;

    /** In the order of use, the oldest first. */
    private static final Map<Key, Handle> OPEN = new LinkedHashMap<>(16, 0.75f, true);

    private OpenContainers() {}

    /** A location with its file's size and time, so that a container is opened afresh once its file has changed. */
    record Key(Location location, List<Object> version) {
        static Key of(Location location) throws IOException {
            Optional<Path> file = location.file();
            BasicFileAttributes now =
                    file.isEmpty() ? null : Files.readAttributes(file.get(), BasicFileAttributes.class);
            return new Key(
                    location,
                    now == null
                            ? List.of()
                            : List.of(now.size(), now.lastModifiedTime(), String.valueOf(now.fileKey())));
        }
    }

    /** A container in use. Each {@link #acquire} needs one {@link #close}. */
    static final class Handle implements Closeable {
        private final Key key;
        private volatile @Nullable ByteSource source;
        private @Nullable Container container;
        private int users;
        private int acquisitions;

        private Handle(Key key) {
            this.key = key;
        }

        synchronized ByteSource source() throws IOException {
            ByteSource opened = source;
            if (opened == null) {
                opened = key.location().innerPath().isEmpty()
                                && key.location().file().isPresent()
                        ? new ReopeningSource(key)
                        : key.location().open();
                source = opened;
            }
            return opened;
        }

        synchronized Container container() throws IOException {
            container = container == null ? Containers.open(source(), key.location()) : container;
            return container;
        }

        @Override
        public void close() {
            int acquisitionsAtClose;
            List<Handle> surplus;
            synchronized (OPEN) {
                users--;
                closeFileIfUnused();
                acquisitionsAtClose = acquisitions;
                List<Handle> idle = OPEN.values().stream()
                        .filter(handle -> handle.users == 0)
                        .toList();
                surplus = idle.subList(0, Math.max(0, idle.size() - MAX_IDLE));
            }
            surplus.forEach(handle -> handle.expire(handle.acquisitions));
            CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS, Runnable::run)
                    .execute(() -> expire(acquisitionsAtClose));
        }

        /** A nested container that is kept is one of its outer one's users, but needs no file until it has a user itself. */
        private void closeFileIfUnused() {
            List<Handle> family = OPEN.values().stream()
                    .filter(other ->
                            other.key.location().file().equals(key.location().file()))
                    .toList();
            int realUsers = family.stream()
                    .mapToInt(each ->
                            each.users - (each.source != null && each.key.location() instanceof EntryLocation ? 1 : 0))
                    .sum();
            for (Handle each : realUsers > 0 ? List.<Handle>of() : family) {
                if (each.source instanceof ReopeningSource file) {
                    try {
                        file.close();
                    } catch (IOException ignored) {
                        // It was only read, so nothing can be lost.
                    }
                }
            }
        }

        private void expire(int acquisitionsAtClose) {
            synchronized (OPEN) {
                if (users > 0 || acquisitions != acquisitionsAtClose || !OPEN.remove(key, this)) {
                    return;
                }
            }
            synchronized (this) {
                try (ByteSource bytes = source) {
                    if (container != null) {
                        container.close();
                    }
                } catch (IOException ignored) {
                    // It was only read, so nothing can be lost.
                }
                source = null;
                container = null;
            }
        }
    }

    static Handle acquire(Location location) throws IOException {
        location.file().ifPresent(OpenedFiles::report); // It may be open already.
        Key key = Key.of(location);
        synchronized (OPEN) {
            Handle handle = OPEN.computeIfAbsent(key, Handle::new);
            handle.users++;
            handle.acquisitions++;
            return handle;
        }
    }
}
