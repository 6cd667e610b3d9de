package jiffy.ui.state;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.archive.Containers;
import jiffy.files.disk.DiskFolder;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.UnitFolder;
import jiffy.game.UnitIni;
import jiffy.io.Failures;
import jiffy.io.Progress;
import jiffy.io.text.Wording;

/**
 * The result of trying some locations in turn until one opens.
 *
 * @param file what opened, if it is a file
 * @param folder what opened, if it is a folder
 * @param playlist the files that the opened one is to be paged among; empty if that is its folder
 * @param refusals a sentence for each location that did not open
 * @param omission what could not be looked into, in a container that opened as its only file
 */
record OpenAttempt(
        Optional<OpenFile> file,
        Optional<Folder> folder,
        List<Location> playlist,
        List<String> refusals,
        Optional<Notice> omission) {
    /**
     * A container that takes longer to search opens as thumbnails, where the search shows its progress and can be
     * stopped.
     */
    private static final long MAX_QUIET_SEARCH_NANOS = 1_000_000_000;

    /**
     * Opens one location; or makes several a playlist, with each folder replaced by its files, and opens the first that
     * is not refused. It reads the disk, so it is not for the event thread.
     */
    static OpenAttempt ofAll(List<Location> locations, OpenFile.Loader loader, BooleanSupplier superseded) {
        try {
            List<Location> playlist = locations.size() == 1 ? List.of() : DiskFolder.flatten(locations);
            return ofFirst(playlist.isEmpty() ? locations : playlist, playlist, 0, loader, superseded);
        } catch (IOException unlistable) {
            return refused(List.of(), List.of("Not opened: " + Failures.report(unlistable)));
        }
    }

    /** Opens the first candidate that is not refused, at a frame. */
    static OpenAttempt ofFirst(
            List<Location> candidates,
            List<Location> playlist,
            int frame,
            OpenFile.Loader loader,
            BooleanSupplier superseded) {
        List<String> refusals = new ArrayList<>();
        for (Location location : candidates) {
            try {
                if (superseded.getAsBoolean()) {
                    break;
                }
                Progress cancelling = LatestTaskRunner.cancellingWhen(superseded);
                return Containers.cancellable(cancelling, () -> {
                    Location file = GameFiles.resolve(location);
                    Optional<Folder> folder = folderAt(file);
                    Optional<Notice> omission = Optional.empty();
                    if (folder.isEmpty() && !GameFiles.canOpenDirectly(file)) {
                        Folder archive = new ArchiveFolder(file);
                        Optional<Location> only = onlyFileIn(archive, superseded);
                        if (only.isPresent()) {
                            file = only.get();
                            omission = archive.omission(cancelling)
                                    .map(said -> Notice.warning(location.displayName(), said));
                        } else {
                            folder = Optional.of(archive);
                        }
                    }
                    Optional<OpenFile> opened =
                            folder.isPresent() ? Optional.empty() : Optional.of(loader.load(file, frame));
                    return new OpenAttempt(opened, folder, playlist, refusals, omission);
                });
            } catch (CancellationException stopped) {
                break;
            } catch (IOException | RuntimeException | Error failure) {
                refusals.add(location.displayName() + ": " + Failures.report(failure));
            }
        }
        return refused(playlist, refusals);
    }

    private static OpenAttempt refused(List<Location> playlist, List<String> refusals) {
        return new OpenAttempt(Optional.empty(), Optional.empty(), playlist, refusals, Optional.empty());
    }

    /** A unit's INI is shown as a folder of its actions. */
    private static Optional<Folder> folderAt(Location location) throws IOException {
        Optional<Folder> onDisk = DiskFolder.at(location).map(Folder.class::cast);
        return onDisk.isPresent() ? onDisk : UnitIni.read(location).map(ini -> new UnitFolder(location));
    }

    /** A container that holds just one file opens as that file. */
    private static Optional<Location> onlyFileIn(Folder folder, BooleanSupplier superseded) throws IOException {
        List<Location> found = new ArrayList<>();
        long limit = System.nanoTime() + MAX_QUIET_SEARCH_NANOS;
        try {
            folder.list(found::add, done -> {
                if (superseded.getAsBoolean() || found.size() > 1 || System.nanoTime() > limit) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException enough) {
            return Optional.empty();
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    Optional<Notice> notice() {
        String more = refusals.size() > 1
                ? " " + Wording.count(refusals.size() - 1L, "more file") + " could not be opened either."
                : "";
        return refusals.stream()
                .findFirst()
                .map(first -> new Notice(Notice.Severity.ERROR, first + more, Notice.Action.NONE))
                .or(() -> omission);
    }
}
