package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import jiffy.export.ExportFormat;
import jiffy.io.FileNames;
import jiffy.io.PlainText;
import jiffy.io.WriteException;

/** Where each input of an export goes. No two go to the same place. */
final class ExportTargets {
    private final ExportFormat format;
    private final boolean makesFolders;
    private final IdentityHashMap<Input, Path> byInput = new IdentityHashMap<>();

    private ExportTargets(ExportFormat format, boolean makesFolders) {
        this.format = format;
        this.makesFolders = makesFolders;
    }

    static ExportTargets single(Path target, ExportFormat format, Input input) {
        ExportTargets targets = new ExportTargets(format, false);
        targets.byInput.put(input, target);
        return targets;
    }

    /** Inputs keep their names and subfolders. Where two would get one name, the later keeps its extension too. */
    static ExportTargets inFolder(Path folder, ExportFormat format, List<Input> inputs) throws IOException {
        ExportTargets targets = new ExportTargets(format, true);
        Set<String> taken = new HashSet<>();
        Set<String> plainTargets = new HashSet<>();
        for (Input input : inputs) {
            plainTargets.add(key(targetOf(input, folder, format, 0)));
        }
        for (Input input : inputs) {
            int attempt = 0;
            Path target = targetOf(input, folder, format, attempt);
            while (isFrameOf(target, plainTargets, format) || !taken.add(key(target))) {
                target = targetOf(input, folder, format, ++attempt);
            }
            targets.byInput.put(input, target);
        }
        return targets;
    }

    private static Path targetOf(Input input, Path folder, ExportFormat format, int attempt) throws IOException {
        String name = input.location().name();
        Path place = folder.resolve(input.inFolder() == null ? FileNames.path(name) : input.inFolder());
        String stem = attempt == 0 ? FileNames.stem(name) : name + (attempt == 1 ? "" : "." + attempt);
        return place.resolveSibling(FileNames.path(stem + "." + format.extension()));
    }

    /** Whether a target such as {@code a-0001.png} is also the name of a frame in another input's sequence. */
    private static boolean isFrameOf(Path target, Set<String> others, ExportFormat format) {
        String sequence = key(target).replaceFirst("-\\d{4,}\\.png$", ".png");
        return format == ExportFormat.PNG && !sequence.equals(key(target)) && others.contains(sequence);
    }

    /** Some file systems ignore case. */
    private static String key(Path target) {
        return FileNames.text(target).toLowerCase(Locale.ROOT);
    }

    ExportFormat format() {
        return format;
    }

    /** An opened input's target, whose folder is made if it is part of a batch. */
    Path prepare(Input input) throws IOException {
        Path target = requireNonNull(byInput.get(input));
        if (makesFolders && !Files.isDirectory(FileNames.folderOf(target))) {
            try {
                Files.createDirectories(FileNames.folderOf(target));
            } catch (IOException failure) {
                throw new WriteException(PlainText.of(FileNames.text(target)), failure);
            }
        }
        return target;
    }
}
