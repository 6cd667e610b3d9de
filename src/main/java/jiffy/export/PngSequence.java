package jiffy.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.io.FileNames;
import jiffy.io.StagedFiles;

/** One PNG a frame, each with its frame's own palette. */
final class PngSequence {

    private PngSequence() {}

    static void write(FrameSequence source, StagedFiles files, List<Path> targets) throws IOException {
        int width = source.width();

        Iterator<Path> names = targets.iterator();
        try (OrderedTasks<byte[]> tasks =
                new OrderedTasks<>(4L * width * source.height(), png -> files.write(names.next(), png))) {
            source.forEach(0, 1, (position, frame) -> {
                PngPixels pixels = PngPixels.of(frame);
                PackedFrame packed = pixels.pack(frame, width);
                tasks.submit(() -> {
                    ByteArrayOutputStream out = new ByteArrayOutputStream();
                    PngStream png = new PngStream(out, width, source.height(), pixels);
                    png.chunk("IDAT", PngRows.compress(packed.bytes(), width, pixels, source.geometry()));
                    png.end();
                    return out.toByteArray();
                });
            });
            tasks.finish();
        }
    }

    /** A sentence about frames of an earlier sequence of this name, which a program would load along with the new. */
    static Optional<String> describeLeftovers(Path name, List<Path> written) {
        Pattern numbered = Pattern.compile(Pattern.quote(FileNames.stem(FileNames.name(name))) + "-\\d{4,}\\.png");
        Set<String> own = written.stream().map(FileNames::name).collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(FileNames.folderOf(name))) {
            List<Path> others = files.filter(file ->
                            numbered.matcher(FileNames.name(file)).matches() && !own.contains(FileNames.name(file)))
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
