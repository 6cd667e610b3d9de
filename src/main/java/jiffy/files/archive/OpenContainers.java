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
 * reading a ZIP's directory or unpacking a nested archive again for each would take quadratic time.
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
        private @Nullable ByteSource source;
        private @Nullable Container container;
        private int users;
        private int acquisitions;

        private Handle(Key key) {
            this.key = key;
        }

        synchronized ByteSource source() throws IOException {
            source = source == null ? key.location().open() : source;
            return source;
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
