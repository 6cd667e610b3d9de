package jiffy.write.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import jiffy.io.text.FileNames;

/** Names the targets of several inputs in one folder, so that no two write the same file. */
public final class BatchTargets {
    private BatchTargets() {}

    /**
     * Inputs keep their names and subfolders. Where two would get one name, the later keeps its extension too.
     *
     * @param inputs each input's path below the folder
     */
    public static List<Path> inFolder(Path folder, ExportFormat format, List<Path> inputs) throws IOException {
        Set<String> plainTargets = new HashSet<>();
        for (Path input : inputs) {
            plainTargets.add(key(targetOf(folder.resolve(input), format, 0)));
        }
        Set<String> taken = new HashSet<>();
        // Counting up from the start for each of thousands of equal names would take quadratic time.
        Map<String, Integer> lastAttempts = new HashMap<>();
        List<Path> targets = new ArrayList<>();
        for (Path input : inputs) {
            int attempt = lastAttempts.getOrDefault(key(input), 0);
            Path target = targetOf(folder.resolve(input), format, attempt);
            while (isFrameOf(target, plainTargets, format) || !taken.add(key(target))) {
                target = targetOf(folder.resolve(input), format, ++attempt);
            }
            lastAttempts.put(key(input), attempt);
            targets.add(target);
        }
        return targets;
    }

    private static Path targetOf(Path place, ExportFormat format, int attempt) throws IOException {
        String name = FileNames.name(place);
        String stem = attempt == 0 ? FileNames.stem(name) : name + (attempt == 1 ? "" : "." + attempt);
        return place.resolveSibling(FileNames.path(stem + "." + format.extension()));
    }

    /** Whether a target such as {@code a-0001.png} is also the name of a frame in another input's sequence. */
    private static boolean isFrameOf(Path target, Set<String> others, ExportFormat format) {
        return format.writer()
                .targetBehind(key(target))
                .filter(others::contains)
                .isPresent();
    }

    /** Some file systems ignore case. */
    private static String key(Path target) {
        return FileNames.text(target).toLowerCase(Locale.ROOT);
    }
}
