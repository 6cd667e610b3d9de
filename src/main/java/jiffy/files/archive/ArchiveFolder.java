package jiffy.files.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import org.jspecify.annotations.Nullable;

/** A container seen as one folder of all the files in it, however deeply they are nested. */
public record ArchiveFolder(Location location) implements Folder {
    public static final String KIND = "archive";

    /** The last complete search, since paging asks for the same list at every step. */
    private static final AtomicReference<@Nullable Listing> LAST = new AtomicReference<>();

    private record Listing(OpenContainers.Key key, List<Location> entries, Optional<String> omission) {}

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public boolean opens(Location listed) {
        return true;
    }

    @Override
    public void list(Consumer<Location> found, Progress progress) throws IOException {
        listing(found, progress);
    }

    @Override
    public Optional<String> omission(Progress progress) throws IOException {
        return listing(entry -> {}, progress).omission();
    }

    private Listing listing(Consumer<Location> found, Progress progress) throws IOException {
        OpenContainers.Key key = OpenContainers.Key.of(location);
        Listing last = LAST.get();
        if (last != null && last.key().equals(key)) {
            last.entries().forEach(found);
            return last;
        }
        List<Location> entries = new ArrayList<>();
        Optional<String> omission = ArchiveSearch.search(
                        location,
                        entry -> {
                            entries.add(entry);
                            found.accept(entry);
                        },
                        progress)
                .map(SearchWarning::sentence);
        Listing listing = new Listing(key, entries, omission);
        LAST.set(listing);
        return listing;
    }
}
