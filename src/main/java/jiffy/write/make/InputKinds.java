package jiffy.write.make;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jiffy.files.archive.Containers;
import jiffy.files.disk.DiskFolder;
import jiffy.files.location.Location;
import jiffy.files.location.Recognition;
import jiffy.io.text.FileNames;
import jiffy.write.make.input.AnimationFrames;
import jiffy.write.make.input.ApngFrames;
import jiffy.write.make.input.Directions;
import jiffy.write.make.input.GifFrames;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.InputKind;
import jiffy.write.make.input.JoinedPictures;
import jiffy.write.make.input.PictureSequence;
import jiffy.write.make.input.StillPictures;
import jiffy.write.make.input.Storyboard;
import jiffy.write.make.input.VideoFrames;
import jiffy.write.make.input.Wanted;
import jiffy.write.sheet.SheetFrames;

/** Chooses the reader for what {@code make} is given. Whatever is of none of these kinds is a picture for a frame. */
public final class InputKinds {
    private static final List<InputKind> KINDS = List.of(
            new SheetFrames(),
            new Storyboard(),
            new GifFrames(),
            new ApngFrames(),
            new AnimationFrames(),
            new VideoFrames());

    /**
     * Pictures, and whether they can be an original's own.
     *
     * @param files one for each picture, if they are files of their own that may have been renamed, deleted or copied
     */
    record Opened(PictureSequence pictures, boolean canBeRepainted, List<Location> files) {}

    private InputKinds() {}

    /** Whether a file may say what form it came from, so that the target's extension need not. It reads the disk. */
    public static boolean recordsForm(Location source) {
        try {
            Location file = onlyPictureIn(source);
            for (InputKind kind : KINDS) {
                if (!kind.descriptionExtension().isEmpty() && kind.accepts(file, Wanted.NOTHING)) {
                    return true;
                }
            }
        } catch (IOException unreadable) {
            // Making it will say so.
        }
        return false;
    }

    /** Whether files are only of use as what a FLIC is made from: a sheet, several pictures, or a folder for each direction. */
    public static boolean areOnlyInputs(List<Location> files) throws IOException {
        Optional<DiskFolder> folder = DiskFolder.at(files.get(0)).filter(any -> files.size() == 1);
        if (folder.isPresent()) {
            boolean hasPictures = !StillPictures.picturesIn(folder.get()).isEmpty();
            return (hasPictures || Directions.areFolders(folder.get().files()))
                    && folder.get().files().stream()
                            .noneMatch(file -> Recognition.shouldList(file) || Containers.isArchive(file));
        }
        return files.size() == 1
                ? recordsForm(files.get(0))
                : files.stream().allMatch(StillPictures::isPicture) || Directions.areFolders(files);
    }

    /** Whether a file's name says that it describes pictures, and is none itself. */
    private static boolean isDescription(Location file) {
        String extension = FileNames.extension(file.name());
        return !extension.isEmpty()
                && KINDS.stream().anyMatch(kind -> kind.descriptionExtension().equals(extension));
    }

    /** A folder that holds one picture stands for it, since that may be a sheet. */
    private static Location onlyPictureIn(Location given) throws IOException {
        Optional<DiskFolder> folder = DiskFolder.at(given);
        List<Location> pictures = folder.isPresent() ? StillPictures.picturesIn(folder.get()) : List.of();
        return pictures.size() == 1 ? pictures.get(0) : given;
    }

    static Opened open(List<Location> sources, Wanted wanted, InputFiles inputs) throws IOException {
        Map<String, Location> directions = directionsIn(sources, wanted, inputs);
        if (!directions.isEmpty() || (sources.size() > 1 && sources.stream().anyMatch(InputKinds::isFlic))) {
            List<PictureSequence> parts = new ArrayList<>();
            for (Location part : directions.isEmpty() ? sources : directions.values()) {
                parts.add(open(List.of(part), wanted, inputs).pictures());
            }
            return new Opened(JoinedPictures.of(parts, List.copyOf(directions.keySet())), true, List.of());
        }
        for (Location source : sources) {
            Optional<DiskFolder> folder = DiskFolder.at(source);
            if (folder.isPresent()) {
                inputs.withFileName(source, () -> StillPictures.omissionIn(folder.get()))
                        .ifPresent(inputs::note);
            }
        }
        Location first = sources.get(0);
        if (sources.size() == 1) {
            Location file = inputs.withFileName(first, () -> onlyPictureIn(first));
            for (InputKind kind : DiskFolder.at(file).isEmpty() ? KINDS : List.<InputKind>of()) {
                if (inputs.withFileName(file, () -> kind.accepts(file, wanted))) {
                    return new Opened(kind.read(file, wanted, inputs), kind.canBeRepainted(), List.of());
                }
            }
        }
        for (Location source : sources) {
            if (isDescription(source) && DiskFolder.at(source).isEmpty()) {
                throw new IOException(
                        source.displayName() + " describes a whole animation, so it must be the only input.");
            }
        }
        List<Location> files = StillPictures.filesOf(sources, inputs);
        return new Opened(StillPictures.of(sources, files, inputs), true, files);
    }

    /** Pictures keep the order that they were given in, unless a sprite is to be made of them. */
    private static Map<String, Location> directionsIn(List<Location> sources, Wanted wanted, InputFiles inputs)
            throws IOException {
        Optional<DiskFolder> folder = DiskFolder.at(sources.get(0)).filter(any -> sources.size() == 1);
        List<Location> parts = folder.isEmpty()
                ? sources
                : inputs.withFileName(
                        sources.get(0),
                        () -> folder.get().files().stream()
                                .filter(part -> !part.name().startsWith("."))
                                .filter(part -> DiskFolder.at(part).isPresent()
                                        || Recognition.isNamedAsFlic(part)
                                        || StillPictures.isPicture(part))
                                .toList());
        Map<String, Location> directions = Directions.of(parts);
        boolean isSequence = folder.isPresent()
                ? directions.values().stream().allMatch(StillPictures::isPicture)
                : sources.stream().noneMatch(InputKinds::isFlic);
        return !directions.isEmpty() && (wanted.profile().isSprite() || !isSequence) ? directions : Map.of();
    }

    private static boolean isFlic(Location file) {
        return !StillPictures.isPicture(file) && DiskFolder.at(file).isEmpty() && Recognition.shouldList(file);
    }
}
