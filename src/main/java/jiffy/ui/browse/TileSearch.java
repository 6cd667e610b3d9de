package jiffy.ui.browse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.disk.DiskFolder;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.game.Covers;
import jiffy.game.UnitFolder;
import jiffy.io.Progress;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;

/** Finds a folder's tiles. It reads the disk, so it is not for the event thread. */
final class TileSearch {
    private final Consumer<Tile> results;
    private final Progress progress;

    /** The folders inside a container in which an INI has been looked for. */
    private final Set<List<String>> seen = new HashSet<>();

    TileSearch(Consumer<Tile> results, Progress progress) {
        this.results = results;
        this.progress = progress;
    }

    /** Finds what a folder shows. For a container, that is all that it holds. */
    void list(Folder folder) throws IOException {
        list(folder, List.of(), Tile.Role.LISTED);
    }

    /** Finds what lies in the subfolders of a folder on disk. Links are not followed, since they can lead in circles. */
    void listBelow(DiskFolder folder, List<String> path) throws IOException {
        for (Path entry : DiskFolder.entries(folder.path())) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                    && !DiskFolder.isHidden(entry)
                    && Files.isReadable(entry)) {
                List<String> inner = Stream.concat(path.stream(), Stream.of(FileNames.displayName(entry)))
                        .toList();
                list(new DiskFolder(entry), inner, Tile.Role.BELOW);
                listBelow(new DiskFolder(entry), inner);
            }
        }
    }

    private void list(Folder folder, List<String> path, Tile.Role role) throws IOException {
        if (folder instanceof DiskFolder disk) {
            Covers.unitsIn(disk).forEach(ini -> addFolder(new UnitFolder(ini), path, role));
        }
        folder.browse(inner -> addFolder(inner, path, role), file -> addFile(folder, file, path, role), progress);
    }

    private void addFolder(Folder folder, List<String> path, Tile.Role role) {
        results.accept(new Tile(folder.location(), folder.location().displayName(), folder.kind(), path, role));
    }

    private void addFile(Folder folder, Location file, List<String> path, Tile.Role role) {
        if (Covers.isShadow(file)) {
            return;
        }
        List<String> place = folder instanceof ArchiveFolder ? pathInside(folder.location(), file) : path;
        if (folder instanceof ArchiveFolder && seen.add(place)) {
            addUnit(
                    file,
                    place.isEmpty() ? FileNames.stem(folder.location().name()) : place.get(place.size() - 1),
                    place);
        }
        results.accept(new Tile(file, folder.labelOf(file), "", place, role));
    }

    private void addUnit(Location file, String folderName, List<String> path) {
        try {
            Covers.unitBeside(file, folderName)
                    .ifPresent(ini -> addFolder(new UnitFolder(ini), path, Tile.Role.LISTED));
        } catch (IOException unreadable) {
            // The unit's animations are still listed.
        }
    }

    /** A container inside the browsed one counts as a folder. */
    private static List<String> pathInside(Location container, Location file) {
        List<String> parts = List.of(
                SafeText.of(file.innerPath().substring(container.innerPath().length()))
                        .split("!?/", -1));
        return parts.subList(1, parts.size() - 1);
    }
}
