package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.io.text.Wording;
import jiffy.model.Clip;
import jiffy.model.Problem;
import jiffy.read.document.Annotation;
import jiffy.read.document.Document;
import jiffy.read.document.Segment;
import jiffy.read.document.Summary;
import jiffy.read.document.Table;
import jiffy.read.document.Timeline;
import picocli.CommandLine.Command;

/** {@code jiffy info}. */
@Command(description = "Describe each file: kind, size, clips, timing, sound, labels, notes and warnings.")
final class InfoCommand extends ReportCommand {

    InfoCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report report(Input input, Document document) throws IOException {
        String output = json ? JsonReports.text(JsonReports.description(input, document)) : describe(input, document);
        return new Report(Outcome.of(document), output, input.warningsOf(document));
    }

    @Override
    public Report refuse(Input input, String cause) {
        return new Report(
                Outcome.REFUSED, json ? JsonReports.refusal(input, cause) : "", List.of(input.message(cause)));
    }

    private static String describe(Input input, Document document) {
        List<Summary.Line> facts = new ArrayList<>(Summary.of(document));
        Timeline timeline = document.timeline();
        for (Segment segment : timeline.segments()) {
            if (!segment.clip().name().isEmpty()) {
                facts.add(new Summary.Line("Clip", describe(segment, timeline)));
            }
        }
        for (Annotation label : document.extras().labels()) {
            facts.add(new Summary.Line(
                    label.isLabel() ? "Label" : "User string", "frame " + label.frame() + ": " + label.text()));
        }
        Table table = document.extras().table();
        for (List<String> row : table == null ? List.<List<String>>of() : table.rows()) {
            for (int column = 0; column < row.size(); column++) {
                if (!row.get(column).isEmpty()) {
                    facts.add(new Summary.Line(
                            (column == 0 ? "" : "  ")
                                    + requireNonNull(table).headings().get(column),
                            row.get(column)));
                }
            }
        }
        for (Problem problem : document.problems().all()) {
            facts.add(new Summary.Line(problem.isWarning() ? "Warning" : "Note", problem.toString()));
        }
        facts.add(new Summary.Line("Outcome", Outcome.of(document).label()));
        StringBuilder text = new StringBuilder(input.displayLabel());
        facts.forEach(fact -> text.append(String.format("\n  %-18s %s", fact.name() + ":", fact.value())));
        return text.toString();
    }

    private static String describe(Segment segment, Timeline timeline) {
        Clip clip = segment.clip();
        String text = clip.name() + ", frames " + clip.firstFrame() + "-" + clip.lastFrame() + ", "
                + Summary.seconds(timeline.seconds(clip));
        if (segment.next() == Timeline.NONE || segment.repeat() == 0) {
            return text;
        }
        String next = timeline.segments().get(segment.next()).clip().name();
        return text + ", played " + Wording.count(segment.repeat(), "time") + ", then " + next;
    }
}
