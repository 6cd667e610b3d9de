package jiffy.files.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import jiffy.io.text.FileNames;

/** Finds a folder's entry in any letter case. Listings are kept for a moment, since a folder's files each look for their companions. */
final class CaselessNames {
    private static final int MAX_FOLDERS = 8;

    /** Some disks tell the time of a change only to the second or not at all, so no listing is trusted for long. */
    private static final long MAX_AGE_NANOS = 1_000_000_000;

    private static final Map<Path, Listing> LISTINGS = new ConcurrentHashMap<>();

    private record Listing(FileTime changed, long madeAt, Map<String, Path> entries) {}

    private CaselessNames() {}

    static Optional<Path> find(Path folder, String name) throws IOException {
        FileTime changed = Files.getLastModifiedTime(folder);
        Listing listing = LISTINGS.get(folder);
        if (listing == null
                || !listing.changed().equals(changed)
                || System.nanoTime() - listing.madeAt() > MAX_AGE_NANOS) {
            Map<String, Path> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            DiskFolder.entries(folder).forEach(entry -> entries.putIfAbsent(FileNames.name(entry), entry));
            listing = new Listing(changed, System.nanoTime(), entries);
            if (LISTINGS.size() >= MAX_FOLDERS) {
                LISTINGS.clear();
            }
            LISTINGS.put(folder, listing);
        }
        return Optional.ofNullable(listing.entries().get(name));
    }
}
