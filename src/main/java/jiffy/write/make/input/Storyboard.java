package jiffy.write.make.input;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import jiffy.files.location.Location;
import jiffy.game.StoryboardHeader;
import jiffy.io.source.ByteSource;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.form.FlicForm;
import jiffy.read.picture.PictureFile;
import jiffy.write.flic.FlicWriter;
import org.jspecify.annotations.Nullable;

/** FLICster's storyboard of a unit: a PCX with a row for each direction and a line round each frame, and an FXM. */
public final class Storyboard implements InputKind {

    @Override
    public boolean accepts(Location file, Wanted wanted) throws IOException {
        return headerOf(file).isPresent() || layoutOf(file, wanted.like()).isPresent();
    }

    /** A PCX without its FXM is a storyboard if it has just the size of one for the original's frames. */
    private static Optional<StoryboardHeader> layoutOf(Location file, @Nullable Original like) throws IOException {
        if (like == null
                || like.form().sprite() == null
                || !FileNames.extension(file.name()).equals("pcx")) {
            return Optional.empty();
        }
        try (ByteSource source = file.open()) {
            PictureFile picture = PictureFile.open(source, StillPictures.NOT_A_PICTURE);
            return Optional.of(new StoryboardHeader(
                            like.form(), like.width(), like.height(), (picture.width() - 1) / (like.width() + 1), 0))
                    .filter(header -> header.framesEach() > 0
                            && header.pictureWidth() == picture.width()
                            && header.pictureHeight() == picture.height());
        }
    }

    @Override
    public String descriptionExtension() {
        return "fxm";
    }

    /** An FXM itself, or the one that belongs to a PCX. */
    private Optional<Location> headerOf(Location file) throws IOException {
        return FileNames.extension(file.name()).equals("pcx")
                ? file.findRelative(FileNames.stem(file.name()) + StoryboardHeader.ENDING)
                : Optional.of(file)
                        .filter(any -> FileNames.extension(file.name()).equals(descriptionExtension()));
    }

    @Override
    public PictureSequence read(Location file, Wanted wanted, InputFiles inputs) throws IOException {
        Optional<Location> fxm = headerOf(file);
        if (fxm.isEmpty()) {
            inputs.note(file.displayName() + " has no FXM, so it was cut as a storyboard of the original's frames.");
            return cut(file, layoutOf(file, wanted.like()).orElseThrow(), inputs);
        }
        Location location = fxm.get();
        StoryboardHeader header = inputs.withFileName(location, () -> StoryboardHeader.read(location));
        String name =
                FileNames.stem(location.name()).replaceFirst("(?i)" + FileNames.stem(StoryboardHeader.ENDING) + "$", "")
                        + ".pcx";
        Location picture = inputs.withFileName(
                location,
                () -> location.findRelative(name)
                        .orElseThrow(
                                () -> new RefusedFileException("Its picture, " + SafeText.of(name) + ", is missing.")));
        return cut(picture, header, inputs);
    }

    private static PictureSequence cut(Location picture, StoryboardHeader header, InputFiles inputs)
            throws IOException {
        FlicForm form = header.form();
        int width = header.width();
        int height = header.height();
        int directions = form.directions();
        int each = header.framesEach();
        int count = directions * each;
        FlicWriter.checkFrameCount(count);
        SheetPixels sheet = inputs.withFileName(picture, () -> SheetPixels.read(picture, inputs));
        if (sheet.width() != header.pictureWidth() || sheet.height() != header.pictureHeight()) {
            throw new IOException(picture.displayName() + " is " + sheet.width() + "x" + sheet.height() + ", but "
                    + Wording.count(directions, "direction") + " with " + each + " frames of " + width + "x" + height
                    + " need " + header.pictureWidth() + "x" + header.pictureHeight() + ".");
        }
        int millis = header.millis();
        List<Delay> delays = Collections.nCopies(millis == 0 ? 0 : count, Delay.ofMillis(millis));
        PictureSequence.Pictures pictures = visitor -> {
            for (int position = 0; position < count; position++) {
                Rectangle area = new Rectangle(
                        1 + position % each * (width + 1), 1 + position / each * (height + 1), width, height);
                visitor.visit(position, sheet.cut(new SheetPixels.Cell(area, 0, 0), width, height));
            }
        };
        Original original = new Original(form, width, height, delays, List.of(), new int[0], null);
        return new PictureSequence(
                picture.displayName(),
                width,
                height,
                count,
                delays,
                List.of(),
                original,
                Exported.PLAINLY,
                null,
                pictures);
    }
}
