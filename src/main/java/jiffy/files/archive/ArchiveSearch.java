package jiffy.files.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import jiffy.files.location.Location;
import jiffy.files.location.Recognition;
import jiffy.io.Progress;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import jiffy.model.RefusedFileException;
import jiffy.read.format.Formats;

/**
 * One search of a container, and of the containers inside it, for the files that Jiffy opens. The limits are for all of
 * it.
 */
public final class ArchiveSearch {
    static final int MAX_ENTRIES = 50_000;
    static final int MAX_DEPTH = 4;
    static final long MAX_UNPACKED_BYTES = 8L << 30;

    /** An entry with one of these extensions that cannot be unpacked is worth a warning, and no verdict. */
    private static final Set<String> TEXTS = Set.of("txt", "nfo", "diz", "doc", "md", "rtf", "htm", "html", "pdf");

    private final Consumer<EntryLocation> results;
    /** The name and kind of each inner archive that Jiffy cannot unpack. */
    private final List<String> unsupported = new ArrayList<>();

    private final List<SearchWarning> warnings = new ArrayList<>();

    private int entries;
    private int found;
    private long unpacked;
    private double done;

    private ArchiveSearch(Consumer<EntryLocation> results) {
        this.results = results;
    }

    /**
     * Reports each file as it is found. An entry that cannot be unpacked is reported too, since it may be a FLIC;
     * opening it gives the reason.
     *
     * @return why FLICs may have been missed, if Jiffy met an archive that is cut off or that it cannot unpack
     * @throws EmptyContainerException if nothing is found
     * @throws RefusedFileException if a limit is passed
     */
    public static Optional<SearchWarning> search(Location container, Consumer<EntryLocation> results, Progress progress)
            throws IOException {
        ArchiveSearch search = new ArchiveSearch(results);
        return Containers.cancellable(part -> progress.report(search.done), () -> search.run(container, progress));
    }

    private Optional<SearchWarning> run(Location container, Progress progress) throws IOException {
        try (OpenContainers.Handle handle = OpenContainers.acquire(container)) {
            visit(container, handle.container(), 1, part -> {
                done = part;
                progress.report(part);
            });
            Optional<String> own = handle.container()
                    .unsupportedKind()
                    .map(kind -> "This is " + kind
                            + ", which Jiffy cannot unpack, so FLICs may be missing; unpack it first.");
            handle.container().warning("This file").ifPresent(warning -> warnings.add(0, warning));
            own.or(this::innerOmission).ifPresent(sentence -> warnings.add(new SearchWarning(sentence, false)));
            // Damage first, and a line's worth in all.
            Optional<SearchWarning> warning = warnings.stream()
                    .sorted(Comparator.comparing(each -> !each.isDamage()))
                    .limit(3)
                    .reduce(SearchWarning::and);
            if (found == 0) {
                throw new EmptyContainerException(
                        own.isEmpty() && warning.isPresent()
                                ? warning.get().sentence()
                                : handle.container().emptyReason(),
                        warning);
            }
            return warning;
        }
    }

    private Optional<String> innerOmission() {
        int others = unsupported.size() - 1;
        return unsupported.stream()
                .findFirst()
                .map(first -> "Jiffy cannot unpack " + first
                        + (others == 0 ? "" : " and " + Wording.count(others, "more archive"))
                        + " in it, so FLICs may be missing; unpack " + (others == 0 ? "it" : "them") + " first.");
    }

    private void visit(Location location, Container container, int depth, Progress progress) throws IOException {
        container.list(
                name -> {
                    if (++entries > MAX_ENTRIES) {
                        throw tooManyEntries();
                    }
                    EntryLocation entry = new EntryLocation(location, name);
                    if (SearchedFile.offsetOf(name).isPresent() || examine(entry, depth)) {
                        found++;
                        results.accept(entry);
                    }
                },
                progress);
    }

    /** Returns whether the entry is a result itself, and otherwise searches inside it. */
    private boolean examine(EntryLocation entry, int depth) throws IOException {
        int foundBefore = found;
        boolean named = Recognition.isNamedAsFlic(entry);
        try (OpenContainers.Handle handle = OpenContainers.acquire(entry)) {
            Container inner;
            try {
                unpacked += handle.source().length();
                if (CueSheet.matches(handle.source())) {
                    return false; // Its image is an entry too.
                }
                inner = Formats.recognises(handle.source(), entry.name()) ? null : handle.container();
            } catch (RefusedFileException unreadable) {
                if (TEXTS.contains(FileNames.extension(entry.name()))) {
                    unsupported.add(entry.displayName() + " (by its name a text)");
                    return false;
                }
                return true;
            }
            if (unpacked > MAX_UNPACKED_BYTES) {
                throw tooLarge();
            }
            if (inner == null) {
                return true;
            }
            if (depth == MAX_DEPTH && !(inner instanceof SearchedFile)) {
                throw new RefusedFileException("Archives are nested deeper than the limit of " + MAX_DEPTH + " here.");
            }
            if (depth <= MAX_DEPTH) {
                visit(entry, inner, depth + 1, Unpacker.PROGRESS.get());
            }
            inner.warning(entry.displayName()).ifPresent(warnings::add);
            inner.unsupportedKind().ifPresent(kind -> unsupported.add(entry.displayName() + " (" + kind + ")"));
            // A damaged entry may have been a FLIC, unless it is an archive, which tells of its own damage.
            return found == foundBefore
                    && (named
                            || (handle.source().damage().isPresent()
                                    && inner.warning("").isEmpty()));
        }
    }

    static RefusedFileException tooManyEntries() {
        return new RefusedFileException("The archive has more than the limit of 50,000 entries.");
    }

    static RefusedFileException tooLarge() {
        return new RefusedFileException("Unpacked, the archive is larger than the limit of 8 GiB.");
    }
}
