package jiffy.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.Progress;
import jiffy.io.StagedFiles;
import jiffy.io.WritePolicy;
import jiffy.location.Location;

/** Copies entries out of their containers byte for byte, giving no two the same name. */
public final class Extraction {
    private final Path folder;
    private final Set<String> taken = new HashSet<>();

    public Extraction(Path folder) {
        this.folder = folder;
    }

    /** The target for an entry's path below the folder. A name that is taken gets a number. */
    public Path claim(Path relative) throws IOException {
        Path target = folder.resolve(relative);
        String name = FileNames.name(target);
        for (int copy = 2; !taken.add(FileNames.text(target).toLowerCase(Locale.ROOT)); copy++) {
            target = target.resolveSibling(FileNames.path(FileNames.stem(name) + "." + copy
                    + name.substring(FileNames.stem(name).length())));
        }
        return target;
    }

    /** Writes one entry, whole or not at all, and returns a sentence if its container says that it is damaged. */
    public static Optional<String> copy(Location entry, Path target, WritePolicy policy, Progress progress)
            throws IOException {
        entry.file().ifPresent(policy::protect);
        try (ByteSource source = entry.open()) {
            StagedFiles.createFolderFor(target);
            try (StagedFiles files = policy.stage(List.of(target))) {
                try (OutputStream out = files.open(target)) {
                    for (long at = 0; at < source.length(); at += 1 << 20) {
                        progress.report((double) at / source.length());
                        out.write(source.read(at, 1 << 20));
                    }
                }
                source.requireUnchanged();
                files.commit();
            }
            return source.damage();
        }
    }
}
