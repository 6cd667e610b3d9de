package jiffy.batch;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import jiffy.io.text.Wording;

/** How many files had each outcome. */
public final class Totals {
    private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);

    public void add(Outcome outcome) {
        counts.merge(outcome, 1, Integer::sum);
    }

    public int all() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Such as {@code 12 files: 11 whole, 1 damaged.} */
    @Override
    public String toString() {
        return Wording.count(all(), "file") + ": "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().label())
                        .collect(Collectors.joining(", "))
                + ".";
    }
}
