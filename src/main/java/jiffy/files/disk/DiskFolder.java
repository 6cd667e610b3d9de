package jiffy.files.disk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.archive.Containers;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.files.location.Recognition;
import jiffy.io.Progress;
import jiffy.io.text.FileNames;
import jiffy.io.text.NaturalOrder;

/** A folder on disk. */
public record DiskFolder(Path path) implements Folder {

    /** The folder that a location names, if it names one. */
    public static Optional<DiskFolder> at(Location location) {
        return location.file().filter(Files::isDirectory).map(DiskFolder::new);
    }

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

    /** Whether a folder is the system's business and not the user's. */
    public static boolean isHidden(Path folder) {
        return FileNames.name(folder).startsWith(".") || FileNames.name(folder).equals("__MACOSX");
    }

    /** The locations without repeats, with each folder replaced by the recognised files directly in it. */
    public static List<Location> flatten(List<Location> locations) throws IOException {
        Set<Location> files = new LinkedHashSet<>();
        for (Location location : locations) {
            DiskFolder folder = at(location).orElse(null);
            List<Location> within = folder == null
                    ? List.of()
                    : folder.files().stream().filter(folder::opens).toList();
            files.addAll(within.isEmpty() ? List.of(location) : within);
        }
        return List.copyOf(files);
    }

    @Override
    public Location location() {
        return new DiskLocation(path);
    }

    @Override
    public String kind() {
        return "folder";
    }

    @Override
    public void list(Consumer<Location> found, Progress progress) throws IOException {
        entries(path).stream().map(DiskLocation::new).forEach(found);
    }

    @Override
    public boolean opens(Location listed) {
        return Recognition.isRecognised(listed);
    }

    @Override
    public void browse(Consumer<Folder> folders, Consumer<Location> files, Progress progress) throws IOException {
        List<Location> others = new ArrayList<>();
        for (Location entry : files()) {
            progress.report(0);
            Optional<DiskFolder> folder = at(entry);
            if (folder.isPresent()) {
                folder.filter(inner -> !isHidden(inner.path())).ifPresent(folders);
            } else if (Containers.isArchive(entry)) {
                folders.accept(new ArchiveFolder(entry));
            } else {
                others.add(entry);
            }
        }
        for (int i = 0; i < others.size(); i++) {
            progress.report((double) i / others.size());
            if (Recognition.shouldList(others.get(i))) {
                files.accept(others.get(i));
            }
        }
    }
}
