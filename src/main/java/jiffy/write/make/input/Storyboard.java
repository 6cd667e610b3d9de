package jiffy.write.make.input;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import jiffy.files.location.Location;
import jiffy.game.StoryboardHeader;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.form.FlicForm;
import jiffy.write.flic.FlicWriter;
import org.jspecify.annotations.Nullable;

/** FLICster's storyboard of a unit: a PCX with a row for each direction and a line round each frame, and an FXM. */
public final class Storyboard implements InputKind {
    private static final String SUFFIX = "_StoryBoard";

    @Override
    public boolean accepts(Location file) throws IOException {
        return headerOf(file).isPresent();
    }

    @Override
    public String descriptionExtension() {
        return "fxm";
    }

    /** An FXM itself, or the one that belongs to a PCX. */
    private Optional<Location> headerOf(Location file) throws IOException {
        return FileNames.extension(file.name()).equals("pcx")
                ? file.findRelative(FileNames.stem(file.name()) + SUFFIX + ".FXM")
                : Optional.of(file)
                        .filter(any -> FileNames.extension(file.name()).equals(descriptionExtension()));
    }

    @Override
    public PictureSequence read(Location file, @Nullable Original like, InputFiles inputs) throws IOException {
        Location location = headerOf(file).orElse(file);
        StoryboardHeader header = inputs.withFileName(location, () -> StoryboardHeader.read(location));
        FlicForm form = header.form();
        int width = header.width();
        int height = header.height();
        int directions = form.directions();
        int each = header.framesEach();
        int count = directions * each;
        FlicWriter.checkFrameCount(count);
        String name = FileNames.stem(location.name()).replaceFirst("(?i)" + SUFFIX + "$", "") + ".pcx";
        Location picture = inputs.withFileName(
                location,
                () -> location.findRelative(name)
                        .orElseThrow(
                                () -> new RefusedFileException("Its picture, " + SafeText.of(name) + ", is missing.")));
        SheetPixels sheet = inputs.withFileName(picture, () -> SheetPixels.read(picture, inputs));
        if (sheet.width() != (width + 1L) * each + 1 || sheet.height() != (height + 1) * directions + 1) {
            throw new IOException(picture.displayName() + " is " + sheet.width() + "x" + sheet.height() + ", but "
                    + Wording.count(directions, "direction") + " with " + each + " frames of " + width + "x" + height
                    + " need " + ((width + 1L) * each + 1) + "x" + ((height + 1) * directions + 1) + ".");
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
