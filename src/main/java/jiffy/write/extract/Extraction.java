package jiffy.write.extract;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jiffy.engine.Animation;
import jiffy.files.archive.Containers;
import jiffy.files.location.Location;
import jiffy.game.SoundFile;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceSlice;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.model.RefusedFileException;
import jiffy.read.document.IndexScope;

/** Copies entries out of their containers byte for byte, giving no two the same name. */
public final class Extraction {
    private final Path folder;
    private final Set<String> taken = new HashSet<>();

    /** The last number given to each name. Counting up from 2 for each of thousands would take quadratic time. */
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    public Extraction(Path folder) {
        this.folder = folder;
    }

    /** The target for an entry's path below the folder. A name that is taken gets a number. */
    public Path claim(Path relative) throws IOException {
        Path target = folder.resolve(relative);
        String name = FileNames.name(target);
        String wanted = keyOf(target);
        while (!taken.add(keyOf(target))) {
            int copy = lastNumbers.merge(wanted, 2, (last, first) -> last + 1);
            target = target.resolveSibling(FileNames.path(FileNames.stem(name) + "." + copy
                    + name.substring(FileNames.stem(name).length())));
        }
        return target;
    }

    /** Some file systems ignore case. */
    private static String keyOf(Path target) {
        return FileNames.text(target).toLowerCase(Locale.ROOT);
    }

    /** Writes one entry, whole or not at all, and returns a sentence if it is damaged. */
    public static Optional<String> copy(Location entry, Path target, WritePolicy policy, Progress progress)
            throws IOException {

        try (ByteSource source = Containers.cancellable(progress, entry::open)) {
            Optional<String> damage = damageOf(source, entry.name());
            policy.createFolderFor(target);
            try (StagedFiles files = policy.stage(List.of(target))) {
                files.copy(target, new byte[0], source, progress);
                files.commit();
            }
            return damage;
        }
    }

    /** A sentence if the entry has a sound file beside it. */
    public static Optional<String> trackLeftOut(Location entry) {
        return SoundFile.beside(entry)
                .map(track ->
                        track.displayName() + " lies beside it, and was left out, since only FLICs are extracted.");
    }

    /** The verdict that {@code check} would give. A file that it would refuse is still worth having out. */
    private static Optional<String> damageOf(ByteSource source, String name) throws IOException {
        ByteSource borrowed = new SourceSlice(source, 0, source.length(), () -> {});
        try (Animation animation = Animation.open(borrowed, name, IndexScope.WHOLE_FILE)) {
            animation.verify();
            return source.damage()
                    .or(() -> animation.document().problems().warnings().stream()
                            .findFirst()
                            .map(warning -> "The file is damaged: " + warning));
        } catch (RefusedFileException ruined) {
            return source.damage().or(() -> Optional.of("The file cannot be played. " + ruined.getMessage()));
        }
    }
}
