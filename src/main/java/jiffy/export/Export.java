package jiffy.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jiffy.engine.Animation;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.io.StagedFiles;
import jiffy.model.Clip;

/**
 * One file's export. Either every target is written whole, or none is touched.
 *
 * @param target for a PNG sequence, the name that the frame numbers go into; for a sheet, either of its two files
 */
public record Export(Animation animation, ExportFormat format, ExportOptions options, Path target) {
    /** The files that {@link #run} writes. */
    public List<Path> targets() throws IOException {
        String name = FileNames.name(target);
        if (format == ExportFormat.SHEET) {
            return List.of(sibling(FileNames.stem(name) + ".png"), sibling(FileNames.stem(name) + ".json"));
        }
        Clip frames = Footage.span(animation.document(), options);
        if (format != ExportFormat.PNG || frames.frameCount() <= 1) {
            return List.of(target);
        }
        int digits = Math.max(4, Integer.toString(frames.lastFrame()).length());
        List<Path> numbered = new ArrayList<>();
        for (int frame = frames.firstFrame(); frame <= frames.lastFrame(); frame++) {
            String number = Integer.toString(frame);
            numbered.add(sibling(FileNames.stem(name) + "-" + "0".repeat(digits - number.length()) + number + ".png"));
        }
        return numbered;
    }

    private Path sibling(String name) throws IOException {
        return target.resolveSibling(FileNames.path(name));
    }

    /** Where the result goes, in words that are safe to show. */
    public String destination() throws IOException {
        List<Path> targets = targets();
        String first = PlainText.of(FileNames.text(targets.get(0)));
        String last = FileNames.shown(targets.get(targets.size() - 1));
        return targets.size() == 1 ? first : first + (targets.size() == 2 ? " and " : " to ") + last;
    }

    /**
     * Writes the targets, and returns what the user should know about the result.
     *
     * @param inputs files that must never be written
     * @throws FileAlreadyExistsException before any work, if a target exists and {@code replace} is false
     */
    public List<String> run(InputFiles inputs, boolean replace, Progress progress) throws IOException {
        String obstacle = format.obstacle(animation.document());
        if (obstacle != null) {
            throw new IOException(obstacle);
        }
        Footage footage = new Footage(animation, options, progress);
        List<Path> targets = targets();
        for (Path each : targets) {
            checkWritable(each, inputs, replace);
        }
        Set<String> remarks = new LinkedHashSet<>();
        try (StagedFiles files = new StagedFiles()) {
            write(footage, files, targets, remarks);
            animation.source().requireUnchanged();
            progress.report(1);
            files.commit();
        }
        return List.copyOf(remarks);
    }

    private static void checkWritable(Path target, InputFiles inputs, boolean replace) throws IOException {
        String name = FileNames.shown(target);
        if (!Files.isDirectory(FileNames.folderOf(target))) {
            throw new IOException("The folder for " + name + " does not exist.");
        }
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (inputs.contains(target)) {
            throw new IOException(name + " is an input, and is never replaced.");
        }
        if (!Files.isRegularFile(target)) {
            throw new IOException(name + " exists and is not a regular file.");
        }
        if (!replace) {
            throw new FileAlreadyExistsException(name, null, name + " already exists.");
        }
    }

    private void write(Footage footage, StagedFiles files, List<Path> targets, Set<String> remarks) throws IOException {
        if (format == ExportFormat.PNG) {
            PngSequence.write(footage, files, targets);
        } else if (format == ExportFormat.SHEET) {
            SpriteSheet.write(footage, files, targets.get(0), targets.get(1));
        } else if (format == ExportFormat.FLC) {
            FlcWriter.write(footage, files.stage(target), remarks);
        } else {
            try (OutputStream out = files.open(target)) {
                switch (format) {
                    case GIF -> GifWriter.write(footage, out, remarks);
                    case APNG -> ApngWriter.write(footage, out);
                    case WAV -> WavWriter.write(footage, out);
                    default -> out.write(PaletteWriter.encode(format, footage.firstPalette(), FileNames.shown(target)));
                }
            }
        }
    }
}
