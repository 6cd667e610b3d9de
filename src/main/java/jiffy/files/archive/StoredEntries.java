package jiffy.files.archive;

import java.io.IOException;
import java.util.Optional;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceSlice;

/**
 * A container that stores named files unpacked, as a CD image or a tar does. What lies outside them is searched, so a
 * ruined directory hides nothing. Any FLIC in it can also be opened by its offset.
 *
 * @param title what to call it in a message
 */
record StoredEntries(String title, SearchedFile whole, EntryTable<Extent> entries) implements Container {
    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        entries.list(visitor, progress);
        whole.searchOutside(entries.values(), visitor, done -> progress.report(1));
    }

    @Override
    public Optional<String> find(String entry) {
        return entries.find(entry);
    }

    @Override
    public ByteSource open(String entry) throws IOException {
        if (SearchedFile.offsetOf(entry).isPresent() && find(entry).isEmpty()) {
            return whole.open(entry);
        }
        Extent extent = entries.get(entry);
        // If the container is cut off, so is the entry, and its reader says so.
        long start = Math.min(extent.offset(), whole.data().length());
        return new SourceSlice(
                whole.data(), start, Math.min(extent.end(), whole.data().length()) - start, () -> {});
    }

    @Override
    public String emptyReason() {
        return "This " + title + " holds no FLIC.";
    }
}
