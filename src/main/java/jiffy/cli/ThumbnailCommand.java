package jiffy.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jiffy.engine.Animation;
import jiffy.io.FileNames;
import jiffy.io.Progress;
import jiffy.io.StagedFiles;
import jiffy.io.WritePolicy;
import jiffy.render.Poster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * {@code jiffy thumbnail}, which file managers run. They take any status but 0 for a failure, so damage is not
 * reported.
 */
@Command(description = "Write a small PNG that stands for a file, as file managers show.")
final class ThumbnailCommand extends FileCommand implements Batch.Job {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PNG",
            description = "The file to write.")
    private String target = "";

    @Option(names = "--size", paramLabel = "PIXELS", description = "The longest side; 256 by default.")
    private int size = 256;

    @Option(names = "--force", description = "Replace an existing file. An input is never replaced.")
    private boolean force;

    ThumbnailCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Outcome run(InputSearch search) {
        if (size < 1) {
            throw usageError("--size must be 1 or more");
        }
        List<Input> inputs = search.all();
        if (inputs.size() > 1) {
            throw usageError("Give one file, and not " + inputs.size());
        }
        return new Batch(terminal, this, false).run(inputs);
    }

    @Override
    public Report process(Input input, Progress progress) throws IOException {
        WritePolicy policy = new WritePolicy(any -> force);
        input.location().file().ifPresent(policy::protect);
        Path path = FileNames.path(target);
        try (Animation animation = Poster.open(input.location());
                StagedFiles files = policy.stage(List.of(path))) {
            if (animation.document().frameCount() == 0) {
                throw new IOException("The file holds no picture.");
            }
            files.write(path, Poster.png(animation, size));
            files.commit();
        }
        return new Report(Outcome.WHOLE, "", List.of());
    }

    @Override
    public Report refuse(Input input, String cause) {
        return new Report(Outcome.REFUSED, "", List.of(input.message("no thumbnail: " + cause)));
    }
}
