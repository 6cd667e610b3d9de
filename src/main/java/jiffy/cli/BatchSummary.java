package jiffy.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.batch.Totals;

/** Prints a batch's messages. For a person, one that many files share comes once, at the end, followed by the totals. */
final class BatchSummary {
    private static final int MAX_NAMED = 3;

    private final Terminal terminal;
    private final boolean summarises;
    private final Totals totals = new Totals();
    private final Map<String, Shared> messages = new LinkedHashMap<>();

    /** The first few files that a sentence is about, and how many there are. */
    private record Shared(List<String> labels, int count) {
        Shared with(Shared more) {
            return new Shared(
                    Stream.concat(labels.stream(), more.labels.stream())
                            .limit(MAX_NAMED)
                            .toList(),
                    count + more.count);
        }
    }

    BatchSummary(Terminal terminal, boolean wanted) {
        this.terminal = terminal;
        summarises = wanted && terminal.showsErrors();
    }

    /** A refusal is printed at once, since each file that is missing from the result must be named. */
    void add(Input input, Report report) {
        totals.add(report.outcome());
        String start = input.message("");
        for (String error : report.errors()) {
            if (summarises && report.outcome() != Outcome.REFUSED && error.startsWith(start)) {
                messages.merge(error.substring(start.length()), new Shared(List.of(input.label()), 1), Shared::with);
            } else {
                terminal.printError(error);
            }
        }
    }

    void finish() {
        messages.forEach((sentence, shared) -> terminal.printError((shared.count() == 1
                        ? shared.labels().get(0)
                        : shared.count() + " files (" + String.join(", ", shared.labels())
                                + (shared.count() > MAX_NAMED ? ", …)" : ")"))
                + ": " + sentence));
        if (summarises && totals.all() > 1) {
            terminal.printError(totals.toString());
        }
    }
}
