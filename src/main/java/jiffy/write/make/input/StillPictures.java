package jiffy.write.make.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import jiffy.files.disk.DiskFolder;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.io.text.FileNames;
import jiffy.io.text.NaturalOrder;
import jiffy.io.text.Wording;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import jiffy.read.picture.ApngPicture;
import jiffy.read.picture.GifPicture;
import jiffy.read.picture.PictureFile;
import jiffy.read.picture.SourcePicture;

/** Picture files, one for each frame. */
public final class StillPictures {
    static final String NOT_A_PICTURE =
            "This is not a PNG, PCX, BMP, GIF, JPEG, TGA, PPM or TIFF picture, a video, a FLIC, a sheet's JSON or a storyboard's FXM.";

    /** The kinds that release 1.1.0 took from a folder. Where there are any, other kinds beside them are still left out. */
    private static final Set<String> FIRST_CHOICE = Set.of("png", "pcx", "bmp");

    private static final Set<String> EXTENSIONS =
            Set.of("png", "pcx", "bmp", "jpg", "jpeg", "tga", "ppm", "pgm", "pnm", "tif", "tiff", "gif");

    private StillPictures() {}

    private record Still(int width, int height, SourcePicture picture) {}

    /** Takes files in the order given, and a folder's pictures in natural order. */
    public static List<Location> filesOf(List<Location> given, InputFiles inputs) throws IOException {
        List<Location> files = new ArrayList<>();
        for (Location location : given) {
            DiskFolder folder = DiskFolder.at(location).orElse(null);
            List<Location> own =
                    folder == null ? List.of(location) : inputs.withFileName(location, () -> somePicturesIn(folder));
            strayIn(own)
                    .ifPresent(stray -> inputs.loss(
                            stray.displayName() + " is not named like the other pictures, and became a frame too."));
            files.addAll(own);
        }
        files.forEach(inputs::protect);
        return files;
    }

    /** A picture such as {@code f-3 copy.png}, among a majority whose names differ only by their numbers. */
    private static Optional<Location> strayIn(List<Location> files) {
        Function<Location, String> pattern =
                file -> FileNames.stem(file.name()).replaceAll("\\d+", "0").toLowerCase(Locale.ROOT);
        Map<String, Long> counts = files.stream().collect(Collectors.groupingBy(pattern, Collectors.counting()));
        return counts.keySet().stream()
                .filter(usual -> 2 * counts.getOrDefault(usual, 0L) > files.size())
                .flatMap(usual ->
                        files.stream().filter(file -> !pattern.apply(file).equals(usual)))
                .findFirst();
    }

    /**
     * Makes a frame of each picture.
     *
     * @param files the pictures that {@code given} stands for
     */
    public static PictureSequence of(List<Location> given, List<Location> files, InputFiles inputs) throws IOException {
        List<String> names = given.stream().map(Location::name).toList();
        if (names.equals(names.stream().sorted().toList())
                && !names.equals(names.stream().sorted(NaturalOrder::compare).toList())) {
            inputs.note(
                    "The pictures were taken in the order given, which is not that of their numbers; give their folder for that.");
        }
        Location firstFile = files.get(0);
        Still first = inputs.withFileName(firstFile, () -> read(firstFile));
        String name = given.size() == 1
                ? given.get(0).displayName()
                : firstFile.displayName() + " to " + files.get(files.size() - 1).displayName();
        int width = first.width();
        int height = first.height();
        return PictureSequence.of(name, width, height, files.size(), List.of(), visitor -> {
            for (int position = 0; position < files.size(); position++) {
                Location file = files.get(position);
                Still still = inputs.withFileName(file, () -> read(file));
                if (still.width() != width || still.height() != height) {
                    throw new IOException(file.displayName() + " is " + still.width() + "x" + still.height() + ", but "
                            + firstFile.displayName() + " is " + width + "x" + height
                            + ", and all frames must be of one size.");
                }
                visitor.visit(position, still.picture());
            }
        });
    }

    /** The pictures of a folder that become frames. */
    public static List<Location> picturesIn(DiskFolder folder) throws IOException {
        List<Location> all = allPicturesIn(folder);
        List<Location> first = all.stream().filter(StillPictures::isFirstChoice).toList();
        return first.isEmpty() ? all : first;
    }

    /** A sentence on the pictures of a folder that do not become frames, if it has any. */
    public static Optional<String> omissionIn(DiskFolder folder) throws IOException {
        List<Location> all = allPicturesIn(folder);
        List<Location> others =
                all.stream().filter(file -> !isFirstChoice(file)).toList();
        if (others.isEmpty() || others.size() == all.size()) {
            return Optional.empty();
        }
        return Optional.of(
                others.get(0).displayName()
                        + (others.size() == 1
                                ? " is"
                                : " and " + Wording.count(others.size() - 1L, "more picture") + " are")
                        + " left out, since the folder has PNG, PCX or BMP pictures; choose the files themselves to mix kinds.");
    }

    /**
     * Hidden files are left out, since macOS puts one such as {@code ._a.png} beside each picture that it copies. So are GIFs
     * beside other kinds, since one is often the finished animation.
     */
    private static List<Location> allPicturesIn(DiskFolder folder) throws IOException {
        List<Location> all = folder.files().stream()
                .filter(StillPictures::isPicture)
                .filter(file -> DiskFolder.at(file).isEmpty() && !file.name().startsWith("."))
                .toList();
        List<Location> noGifs = all.stream()
                .filter(file -> !FileNames.extension(file.name()).equals("gif"))
                .toList();
        return noGifs.isEmpty() ? all : noGifs;
    }

    private static boolean isFirstChoice(Location file) {
        return FIRST_CHOICE.contains(FileNames.extension(file.name()));
    }

    /** Whether a file is named as a picture is. */
    public static boolean isPicture(Location file) {
        return EXTENSIONS.contains(FileNames.extension(file.name()));
    }

    private static List<Location> somePicturesIn(DiskFolder folder) throws IOException {
        List<Location> pictures = picturesIn(folder);
        if (pictures.isEmpty()) {
            throw new RefusedFileException("The folder holds no PNG, PCX, BMP, GIF, JPEG, TGA, PPM or TIFF picture.");
        }
        return pictures;
    }

    private static Still read(Location file) throws IOException {
        try (ByteSource source = file.open()) {
            PictureFile picture = PictureFile.open(source, NOT_A_PICTURE);
            if (picture.isAnimated()) {
                throw new RefusedFileException(
                        picture instanceof GifPicture
                                ? "An animated GIF must be the only input."
                                : ApngPicture.matches(source)
                                        ? "An animated PNG must be the only input."
                                        : "This TIFF has several pages; save each as a file of its own.");
            }
            Limits.checkPicture(picture.width(), picture.height());
            return new Still(picture.width(), picture.height(), picture.read());
        }
    }
}
