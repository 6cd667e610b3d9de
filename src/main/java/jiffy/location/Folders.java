package jiffy.location;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jiffy.format.Formats;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.NaturalOrder;

/** Finds Jiffy's files in a folder, by content. */
public final class Folders {
    /** The extensions that only FLICs have, and that Jiffy registers for. */
    public static final List<String> FLIC_EXTENSIONS = List.of("fli", "flc", "flh", "flt", "flx");

    private Folders() {}

    /** Everything directly in a folder, in natural order. */
    public static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(path -> Map.entry(FileNames.name(path), path))
                    .sorted(Map.Entry.comparingByKey(NaturalOrder::compare))
                    .map(Map.Entry::getValue)
                    .toList();
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        }
    }

    /** Whether a file's first bytes are those of a kind that Jiffy opens. False for one that cannot be read. */
    public static boolean isRecognised(Location file) {
        try (ByteSource source = file.open()) {
            return Formats.recognises(source, file.name());
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The locations without repeats, with each folder replaced by the recognised files directly in it. */
    public static List<Location> flatten(List<Location> locations) throws IOException {
        Set<Location> files = new LinkedHashSet<>();
        for (Location location : locations) {
            List<Location> inside = location.isFolder()
                    ? location.children().stream().filter(Folders::isRecognised).toList()
                    : List.of();
            files.addAll(inside.isEmpty() ? List.of(location) : inside);
        }
        return List.copyOf(files);
    }

    /** Whether a search of a folder should report a file. One with a FLIC's extension is taken even if it is ruined. */
    public static boolean shouldList(Location file) {
        return FLIC_EXTENSIONS.contains(FileNames.extension(file.name())) || isRecognised(file);
    }
}
