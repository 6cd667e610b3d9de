package jiffy.write.export.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.FileNames;
import jiffy.write.export.frames.ExportFrame;
import jiffy.write.export.frames.FrameSequence;
import jiffy.write.export.frames.OrderedTasks;

/** A format that has a picture file for each frame, such as {@code name-0007.png}. */
public abstract class SequenceWriter extends FormatWriter {
    private static final int MIN_DIGITS = 4;

    protected SequenceWriter(String extension, String description, Feature... features) {
        super(extension, description, features);
    }

    /** Takes what it needs from a frame, whose arrays are reused, and returns the work that codes its file. */
    protected abstract Callable<byte[]> encoderFor(ExportFrame frame, FrameSequence frames) throws IOException;

    /** Files are numbered by the source's frames if those run forward, and otherwise from 0. */
    @Override
    public final List<Path> targets(ExportJob job) throws IOException {
        int count = job.frames(done -> {}).count();
        if (count <= 1) {
            return List.of(job.target());
        }
        int first = job.timing().keepsOrder() ? job.span().firstFrame() : 0;
        int digits = Math.max(MIN_DIGITS, Integer.toString(first + count - 1).length());
        List<Path> numbered = new ArrayList<>();
        for (int frame = first; frame < first + count; frame++) {
            String number = Integer.toString(frame);
            numbered.add(job.sibling("-" + "0".repeat(digits - number.length()) + number + "." + extension()));
        }
        return numbered;
    }

    @Override
    public final Optional<String> targetBehind(String fileName) {
        return Optional.of(fileName.replaceFirst("-\\d{4,}(\\." + extension() + ")$", "$1"))
                .filter(target -> !target.equals(fileName));
    }

    @Override
    public final Optional<String> remark(ExportJob job) throws IOException {
        List<Path> targets = targets(job);
        return Optional.of("Files are numbered from 0, and the window counts from 1: the first ends in "
                        + FileNames.name(targets.get(0)).replaceFirst(".*-", "") + ".")
                .filter(any -> targets.size() > 1);
    }

    @Override
    public final void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        FrameSequence frames = job.frames(progress);
        List<Path> targets = targets(job);
        Iterator<Path> names = targets.iterator();
        try (OrderedTasks<byte[]> tasks =
                new OrderedTasks<>(4L * frames.width() * frames.height(), file -> files.write(names.next(), file))) {
            frames.forEach(0, 1, (position, frame) -> tasks.submit(encoderFor(frame, frames)));
            tasks.finish();
        }
        if (targets.size() > 1) {
            describeLeftovers(job, targets).ifPresent(notes::add);
        }
    }

    /** A sentence about frames of an earlier sequence of this name, which a program would load along with the new. */
    private Optional<String> describeLeftovers(ExportJob job, List<Path> written) throws IOException {
        Optional<String> sequence = Optional.of(FileNames.name(job.sibling("." + extension())));
        Set<String> own = written.stream().map(FileNames::name).collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(FileNames.folderOf(job.target()))) {
            List<Path> others = files.filter(file -> !own.contains(FileNames.name(file))
                            && targetBehind(FileNames.name(file)).equals(sequence))
                    .sorted()
                    .toList();
            return others.isEmpty()
                    ? Optional.empty()
                    : Optional.of(FileNames.summaryAsSubject(others) + (others.size() == 1 ? " is" : " are")
                            + " left from an earlier export, and not part of this one.");
        } catch (IOException | UncheckedIOException unlistable) {
            return Optional.empty();
        }
    }
}
