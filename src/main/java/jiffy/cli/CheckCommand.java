package jiffy.cli;

import java.util.List;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.model.Problem;
import jiffy.read.document.Document;
import picocli.CommandLine.Command;

/** {@code jiffy check}. */
@Command(description = "Decode every frame, and print one line per file: whole, damaged or refused.")
final class CheckCommand extends ReportCommand {

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report report(Input input, Document document) {
        Outcome outcome = Outcome.of(document);
        if (json) {
            return new Report(outcome, JsonReports.text(JsonReports.verdict(input, document)), List.of());
        }
        List<Problem> warnings = document.problems().warnings();
        String more = warnings.size() > 1 ? " 'jiffy info' lists the other warnings." : "";
        String cause = warnings.isEmpty() ? "" : ": " + warnings.get(0) + more;
        return new Report(outcome, input.displayLabel() + ": " + outcome.label() + cause, List.of());
    }

    @Override
    public Report refuse(Input input, String cause) {
        String line = json ? JsonReports.refusal(input, cause) : input.displayLabel() + ": refused: " + cause;
        return new Report(Outcome.REFUSED, line, List.of());
    }

    @Override
    public boolean hasTotals() {
        return true;
    }
}
