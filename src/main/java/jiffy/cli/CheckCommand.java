package jiffy.cli;

import java.io.IOException;
import java.util.List;
import jiffy.document.Document;
import jiffy.engine.Animation;
import jiffy.export.Progress;
import jiffy.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code jiffy check}. */
@Command(description = "Decode every frame, and print one line per file: whole, damaged or refused.")
final class CheckCommand extends FileCommand implements Batch.Job {
    @Option(names = "--json", description = "Print a JSON array, with each file's notes and warnings.")
    private boolean json;

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Outcome run(List<Input> inputs) {
        return new Batch(terminal, this, json).run(inputs);
    }

    @Override
    public Report process(Input input, Progress progress) throws IOException {
        try (Animation animation = input.open()) {
            animation.verify();
            Document document = animation.document();
            Outcome outcome = Outcome.of(document);
            if (json) {
                return new Report(outcome, JsonReports.text(JsonReports.verdict(input, document)), List.of());
            }
            List<Problem> warnings = document.problems().warnings();
            String more = warnings.size() > 1 ? " 'jiffy info' lists the other warnings." : "";
            String cause = warnings.isEmpty() ? "" : ": " + warnings.get(0) + more;
            return new Report(outcome, input.shown() + ": " + outcome.word() + cause, List.of());
        }
    }

    @Override
    public Report refuse(Input input, String cause) {
        String line = json ? JsonReports.refusal(input, cause) : input.shown() + ": refused: " + cause;
        return new Report(Outcome.REFUSED, line, List.of());
    }
}
