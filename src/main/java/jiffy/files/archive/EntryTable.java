package jiffy.files.archive;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jiffy.io.Progress;
import jiffy.io.text.NaturalOrder;
import jiffy.model.RefusedFileException;

/** An archive's entries by their clean names, in natural order. Entries of one name get numbers. */
final class EntryTable<E> {
    private final Map<String, E> entries = new TreeMap<>(NaturalOrder::compare);

    /** Adds an entry, and returns the name that it got. */
    String add(String storedName, E entry) {
        String clean = EntryNames.clean(storedName);
        String name = clean;
        for (int copy = 2; entries.putIfAbsent(name, entry) != null; copy++) {
            // Counting up for each of thousands of equal names would take quadratic time, so skip ahead after nine.
            int number = copy > 9 ? copy + entries.size() : copy;
            name = clean.replaceFirst("(\\.[^./]*)?$", " (" + number + ")$1");
        }
        return name;
    }

    Collection<E> values() {
        return entries.values();
    }

    void list(Container.Visitor visitor, Progress progress) throws IOException {
        int done = 0;
        for (String name : entries.keySet()) {
            progress.report((double) done++ / entries.size());
            visitor.visit(name);
        }
    }

    /** The exact name of an entry that is given in any letter case. */
    Optional<String> find(String name) {
        String clean = EntryNames.clean(name);
        return entries.containsKey(clean)
                ? Optional.of(clean)
                : entries.keySet().stream().filter(clean::equalsIgnoreCase).findFirst();
    }

    E get(String name) throws RefusedFileException {
        return find(name).map(entries::get).orElseThrow(() -> Container.noSuchEntry(name));
    }
}
