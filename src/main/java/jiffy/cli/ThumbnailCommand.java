package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.engine.Animation;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import jiffy.play.render.Poster;
import jiffy.write.export.ExportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * {@code jiffy thumbnail}, which file managers run. They take any status but 0 for a failure, so damage is not
 * reported.
 */
@Command(description = "Write a small PNG that stands for each file, as file managers show.")
final class ThumbnailCommand extends FileCommand implements Batch.Job {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PNG",
            description = "The file to write, or - for standard output; for several inputs, a folder.")
    private String target = "";

    @Option(names = "--size", paramLabel = "PIXELS", description = "The longest side; 256 by default.")
    private int size = 256;

    @Option(names = "--force", description = "Replace an existing file. An input is never replaced.")
    private boolean force;

    private final WritePolicy policy = new WritePolicy(any -> force);
    private @Nullable ExportTargets targets;

    ThumbnailCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Outcome run(InputSearch search) {
        if (size < 1) {
            throw usageError("--size must be 1 or more");
        }
        if (target.equals(PipedTarget.ARGUMENT) && terminal.interactive()) {
            throw usageError("Standard output is a terminal; redirect it to a file or a pipe");
        }
        List<Input> inputs = search.all();
        boolean namesFile = target.equals(PipedTarget.ARGUMENT)
                || FileNames.extension(target).equals("png");
        if (inputs.size() > 1 && namesFile) {
            throw usageError("For " + inputs.size() + " files, give a folder to write to");
        }
        try {
            Path path = FileNames.path(target);
            targets = inputs.size() > 1 || target.endsWith("/") || (!namesFile && Files.isDirectory(path))
                    ? ExportTargets.inFolder(path, ExportFormat.PNG, inputs)
                    : ExportTargets.single(path, ExportFormat.PNG, inputs.get(0));
        } catch (IOException invalid) {
            throw usageError(target + ": " + Wording.causeOf(invalid));
        }
        inputs.forEach(input -> input.location().file().ifPresent(policy::protect));
        return Batch.write(terminal, this, policy, inputs);
    }

    @Override
    public Report process(Input input, Progress progress) throws IOException {
        try (Animation animation = Poster.open(input.location());
                PipedTarget piped = target.equals(PipedTarget.ARGUMENT) ? new PipedTarget("stdout.png") : null) {
            if (animation.document().frameCount() == 0) {
                throw new IOException("The file holds no picture.");
            }
            write(
                    piped == null ? requireNonNull(targets).prepare(input, policy) : piped.path(),
                    Poster.png(animation, size));
            if (piped != null) {
                piped.sendTo(terminal);
            }
        }
        return new Report(Outcome.WHOLE, "", List.of());
    }

    private void write(Path path, byte[] png) throws IOException {
        try (StagedFiles files = policy.stage(List.of(path))) {
            // Xfce's Tumbler makes an empty file, and reads the result through the handle that it kept.
            if (Files.exists(path) && Files.size(path) == 0) {
                StagedFiles.fill(path, png);
            } else {
                files.write(path, png);
                files.commit();
            }
        }
    }

    @Override
    public Report refuse(Input input, String cause) {
        return new Report(Outcome.REFUSED, "", List.of(input.message("no thumbnail: " + cause)));
    }
}
