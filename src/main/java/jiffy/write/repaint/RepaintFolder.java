package jiffy.write.repaint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import jiffy.engine.Animation;
import jiffy.engine.Cycling;
import jiffy.engine.ExternalPalette;
import jiffy.files.disk.DiskFolder;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.Checksums;
import jiffy.io.source.FileSource;
import jiffy.io.source.SourceSlice;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Geometry;
import jiffy.read.picture.PictureFile;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;
import jiffy.write.export.png.PngSequenceWriter;
import jiffy.write.make.Make;
import jiffy.write.make.MakeOptions;
import jiffy.write.make.input.Notes;
import jiffy.write.make.input.StillPictures;
import jiffy.write.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/**
 * The folder in which one animation is repainted. Everything that is needed to go on lies in it, and Jiffy never deletes
 * it.
 *
 * <pre>
 * NAME.png, NAME.json   the sheet; or for a long animation, frames/NAME-0000.png and so on
 * original/FILE         the animation as it was when the repaint began
 * repainted/FILE        what the pictures gave when they were last saved
 * saved.txt             the checksum of each file that Jiffy has put in the original's place, or edited into the copy
 * source.txt            where the animation is. It is written last, so a folder that has it is complete
 * </pre>
 *
 * @param fileName the animation's
 */
public record RepaintFolder(Path path, String fileName) {
    /** A larger sheet is slow to open, and to read back after every stroke. */
    private static final long MAX_SHEET_PIXELS = 1 << 24;

    private static final String SOURCE = "source.txt";
    private static final String SAVED = "saved.txt";
    private static final int MAX_SOURCE_BYTES = 1 << 16;

    /** The newest repaint of a file among those below a folder. */
    public static Optional<RepaintFolder> find(Path root, Location file) throws IOException {
        Location animation = GameFiles.animationOf(file);
        String name = nameOf(animation);
        byte[] source = sourceOf(animation);
        Optional<RepaintFolder> newest = Optional.empty();
        for (Path folder : Files.isDirectory(root) ? DiskFolder.entries(root) : List.<Path>of()) {
            RepaintFolder candidate = new RepaintFolder(folder, name);
            if (Files.isRegularFile(folder.resolve(SOURCE)) && Files.isRegularFile(candidate.below("original"))) {
                try (ByteSource stated = new FileSource(folder.resolve(SOURCE))) {
                    newest = Arrays.equals(stated.read(0, MAX_SOURCE_BYTES), source) ? Optional.of(candidate) : newest;
                }
            }
        }
        return newest;
    }

    /**
     * How the pictures are to look.
     *
     * @param edited an edit of the animation, which is repainted in its place
     * @param applied a palette in place of the file's, which the repaint then has too
     * @param trueColour whether a sheet has colours and no palette, for a paint program that spoils an indexed picture
     */
    public record Look(@Nullable Location edited, @Nullable ExternalPalette applied, boolean trueColour) {
        public static final Look AS_STORED = new Look(null, null, false);
    }

    /** Makes a new folder below a root. */
    public static RepaintFolder create(Path root, Location file, Look look, WritePolicy policy, Progress progress)
            throws IOException {
        Location animation = GameFiles.animationOf(file);
        String name = nameOf(animation);
        String stem = FileNames.safe(FileNames.stem(name));
        Path path = root.resolve(FileNames.path(stem));
        for (int number = 2; Files.exists(path, LinkOption.NOFOLLOW_LINKS); number++) {
            path = root.resolve(FileNames.path(stem + " " + number));
        }
        RepaintFolder folder = new RepaintFolder(path, name);
        Path copy = folder.below("original");
        policy.createFolderFor(copy);
        try (ByteSource source =
                        Objects.requireNonNullElse(look.edited(), animation).open();
                StagedFiles files = policy.stage(List.of(copy))) {
            files.copy(copy, source.storedName(), source, progress);
            files.commit();
        }
        try {
            folder.writePictures(look, policy, progress);
            if (look.edited() != null) {
                try (ByteSource unedited = animation.open()) {
                    StagedFiles.replace(
                            path.resolve(SAVED), Checksums.of(unedited).getBytes(UTF_8));
                }
            }
            StagedFiles.replace(path.resolve(SOURCE), sourceOf(animation));
        } catch (IOException | RuntimeException | Error failure) {
            Files.deleteIfExists(copy);
            throw failure;
        }
        return folder;
    }

    private static String nameOf(Location animation) throws IOException {
        return FileNames.name(animation.relativePath());
    }

    private static byte[] sourceOf(Location animation) {
        return (animation.address().map(Path::normalize).map(FileNames::text).orElse(animation.name()) + "\n")
                .getBytes(UTF_8);
    }

    private void writePictures(Look look, WritePolicy policy, Progress progress) throws IOException {
        try (Animation animation = GameFiles.open(original(), SpriteView.AS_STORED)) {
            Geometry size = animation.document().geometry();
            boolean asSheet =
                    (long) size.width() * size.height() * animation.document().frameCount() <= MAX_SHEET_PIXELS;
            boolean cycles = asSheet
                    && look.applied() == null
                    && Cycling.of(animation, animation.timeline().allFrames(), progress)
                            .isOnlyCycling();
            PaletteOverrides colours = new PaletteOverrides(
                    cycles ? ExternalPalette.read(original()) : look.applied(), null, OptionalInt.empty(), null);
            ExportOptions options = new ExportOptions(null, 1, false, colours, ExportTiming.AS_STORED, false);
            ExportJob job =
                    new ExportJob(animation, options, asSheet ? sheet() : frames().resolve(sheet().getFileName()));
            FormatWriter writer = asSheet ? new SheetWriter(cycles, look.trueColour()) : new PngSequenceWriter();
            policy.createFolderFor(job.target());
            try (StagedFiles files = policy.stage(writer.targets(job))) {
                writer.write(job, files, new HashSet<>(), progress);
                files.commit();
            }
        }
    }

    private Path below(String folder) throws IOException {
        return path.resolve(folder).resolve(FileNames.path(fileName));
    }

    private Path sheet() throws IOException {
        return path.resolve(FileNames.path(FileNames.stem(fileName) + ".png"));
    }

    private Path json() throws IOException {
        return path.resolve(FileNames.path(FileNames.stem(fileName) + ".json"));
    }

    private Path frames() {
        return path.resolve("frames");
    }

    public boolean hasSheet() {
        return !Files.isDirectory(frames());
    }

    public Location original() throws IOException {
        return new DiskLocation(below("original"));
    }

    public Location repainted() throws IOException {
        return new DiskLocation(below("repainted"));
    }

    private List<Path> pictures() throws IOException {
        return hasSheet()
                ? List.of(sheet())
                : StillPictures.picturesIn(new DiskFolder(frames())).stream()
                        .flatMap(picture -> picture.file().stream())
                        .toList();
    }

    /** The picture that shows a frame. */
    public Path pictureOf(int frame) throws IOException {
        List<Path> pictures = pictures();
        return pictures.isEmpty() ? frames() : pictures.get(Math.min(frame, pictures.size() - 1));
    }

    /** A value that changes whenever a picture is saved, be it in place or by renaming another over it. */
    public List<String> version() throws IOException {
        List<String> version = new ArrayList<>();
        for (Path picture : pictures()) {
            try {
                BasicFileAttributes now = Files.readAttributes(picture, BasicFileAttributes.class);
                version.add(now.size() + " " + now.lastModifiedTime() + " " + now.fileKey());
            } catch (NoSuchFileException beingReplaced) {
                version.add("");
            }
        }
        return version;
    }

    /** Whether the sheet has a palette, as it was last saved. */
    public boolean hasIndexedSheet() {
        try (ByteSource source = new FileSource(sheet())) {
            return PictureFile.open(source, "The sheet is no picture.")
                    .palette()
                    .isPresent();
        } catch (IOException noneOrUnreadable) {
            return false;
        }
    }

    /** Notes that {@link #repainted} has taken the original's place. */
    public void noteSaved() throws IOException {
        StagedFiles.replace(
                path.resolve(SAVED), String.join("\n", ownVersions()).getBytes(UTF_8));
    }

    /** Whether something other than this repaint has changed or replaced the animation since the repaint began. */
    public boolean isOutdatedBy(Location file) throws IOException {
        try (ByteSource now = GameFiles.animationOf(file).open();
                ByteSource copy = original().open()) {
            // The copy also has the name that an archive stores before the file.
            int name = Math.min(now.storedName().length, (int) copy.length());
            String checksum = Checksums.of(now);
            return !checksum.equals(Checksums.of(new SourceSlice(copy, name, copy.length() - name, () -> {})))
                    && !ownVersions().contains(checksum);
        } catch (NoSuchFileException deleted) {
            return false;
        }
    }

    /** The checksums of what was saved before, and of {@link #repainted}, which is all that release 1.2.0 left to go by. */
    private Set<String> ownVersions() throws IOException {
        Set<String> checksums = new LinkedHashSet<>(
                Files.exists(path.resolve(SAVED)) ? Files.readAllLines(path.resolve(SAVED), ISO_8859_1) : List.of());
        if (Files.exists(below("repainted"))) {
            try (ByteSource source = repainted().open()) {
                checksums.add(Checksums.of(source));
            }
        }
        return checksums;
    }

    /** Makes the animation from the pictures as they are now. */
    public Notes make(Path target, WritePolicy policy, Progress progress) throws IOException {
        MakeOptions options = MakeOptions.of("", original());
        return new Make(List.of(new DiskLocation(hasSheet() ? json() : frames())), options, target)
                .run(policy, progress);
    }

    /** Brings {@link #repainted} up to date. */
    public Notes rebuild(Progress progress) throws IOException {
        Path target = below("repainted");
        try (WritePolicy policy = new WritePolicy(any -> true)) {
            policy.createFolderFor(target);
            return policy.guard(() -> make(target, policy, progress));
        }
    }
}
