package jiffy.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        source.forEach(0, 1, (position, frame) -> {
            ColourUsage usage = new ColourUsage();
            usage.add(frame);
            PngPixels pixels = PngPixels.faithful(usage);
            byte[] row = new byte[width * pixels.bytesPerPixel()];
            try (OutputStream out = files.open(targets.get(position));
                    PngStream png = new PngStream(out, width, source.height(), pixels, source.geometry())) {
                PngStream.Rows rows = png.beginRows(width);
                for (int y = 0; y < source.height(); y++) {
                    pixels.pack(frame, y * width, width, row, 0);
                    rows.add(row, 0);
                    rows.spill();
                }
                png.chunk("IDAT", rows.finish());
                png.end();
            }
        });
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
                    : Optional.of(FileNames.summary(others) + (others.size() == 1 ? " is" : " are")
                            + " left from an earlier export, and not part of this one.");
        } catch (IOException | UncheckedIOException unlistable) {
            return Optional.empty();
        }
    }
}
