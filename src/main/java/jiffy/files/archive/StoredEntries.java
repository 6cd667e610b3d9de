package jiffy.files.archive;

import java.io.IOException;
import java.util.Optional;
import jiffy.files.location.Recognition;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceSlice;
import jiffy.io.text.FileNames;
import jiffy.model.RefusedFileException;

/**
 * A container that stores named files unpacked, as a CD image or a tar does. What lies outside them is searched, so a
 * ruined directory hides nothing. Any FLIC in it can also be opened by its offset.
 *
 * @param title what to call it in a message
 */
record StoredEntries(String title, SearchedFile whole, EntryTable<Extent> entries, Listing listing)
        implements Container {
    /** How much of its list of files could be read. */
    enum Listing {
        WHOLE,
        CUT_OFF,
        TOO_LONG
    }

    /** Of the files that lie wholly past a cut, only those that are named as FLICs are worth a verdict each. */
    @Override
    public void list(Visitor visitor, Progress progress) throws IOException {
        entries.list(
                name -> {
                    if (!isPastTheEnd(entries.get(name))
                            || Recognition.FLIC_EXTENSIONS.contains(FileNames.extension(name))) {
                        visitor.visit(name);
                    }
                },
                progress);
        whole.searchOutside(entries.values(), visitor, done -> progress.report(1));
    }

    private boolean isPastTheEnd(Extent extent) {
        return extent.length() > 0 && extent.offset() >= whole.data().length();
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
        if (isPastTheEnd(extent)) {
            throw new RefusedFileException("The " + title + " is cut off before this file.");
        }
        // If the container is cut off within the entry, its reader says so.
        long start = Math.min(extent.offset(), whole.data().length());
        return new SourceSlice(
                whole.data(), start, Math.min(extent.end(), whole.data().length()) - start, () -> {});
    }

    @Override
    public Optional<SearchWarning> warning(String subject) {
        if (listing == Listing.TOO_LONG) {
            return Optional.of(new SearchWarning(
                    subject
                            + " has more than the limit of 50,000 names, so its FLICs were found by searching, and are named by their offsets.",
                    false));
        }
        boolean cut = listing == Listing.CUT_OFF
                || entries.values().stream()
                        .anyMatch(extent -> extent.length() > 0
                                && extent.end() > whole.data().length());
        return Optional.of(SearchWarning.cutOff(subject)).filter(any -> cut);
    }

    @Override
    public String emptyReason() {
        return "This " + title + " holds no FLIC.";
    }
}
