package jiffy.cli;

import java.io.IOException;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.engine.Animation;
import jiffy.io.Progress;
import jiffy.read.document.Document;
import picocli.CommandLine.Option;

/** A command that decodes every frame of each file, and then reports on it in words or as JSON. */
abstract class ReportCommand extends FileCommand implements Batch.Job {
    @Option(names = "--json", description = "Print a JSON array: an object for each file, with its notes and warnings.")
    protected boolean json;

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    abstract Report report(Input input, Document verified) throws IOException;

    @Override
    final Outcome run(InputSearch inputs) {
        return new Batch(terminal, this, json).run(inputs);
    }

    @Override
    public final Report process(Input input, Progress progress) throws IOException {
        try (Animation animation = input.open()) {
            animation.verify();
            return report(input, animation.document());
        }
    }
}
