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

    /** Inputs keep their names and subfolders. Where names would meet, the later keeps its extension too. */
    static ExportTargets inFolder(Path folder, ExportFormat format, List<Input> inputs) throws IOException {
        ExportTargets targets = new ExportTargets(format, true);
        Set<String> taken = new HashSet<>();
        for (Input input : inputs) {
            if (input.path() == null) {
                continue;
            }
            String name = FileNames.name(input.path());
            Path place = folder.resolve(input.inFolder() == null ? FileNames.path(name) : input.inFolder());
            Path target;
            int attempt = 0;
            do {
                String stem = attempt == 0 ? FileNames.stem(name) : name + (attempt == 1 ? "" : "." + attempt);
                target = place.resolveSibling(FileNames.path(stem + "." + format.extension()));
                attempt++;
            } while (!taken.add(FileNames.text(target).toLowerCase(Locale.ROOT)));
            targets.byInput.put(input, target);
        }
        return targets;
    }

    ExportFormat format() {
        return format;
    }

    /** An opened input's target, whose folder is made if it is part of a batch. */
    Path prepare(Input input) throws IOException {
        Path target = requireNonNull(byInput.get(input));
        if (makesFolders && !Files.isDirectory(FileNames.folderOf(target))) {
            Files.createDirectories(FileNames.folderOf(target));
        }
        return target;
    }
}
