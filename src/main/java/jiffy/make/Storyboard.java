package jiffy.make;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jiffy.document.FlicForm;
import jiffy.document.Sprite;
import jiffy.encode.FlicWriter;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.LittleEndian;
import jiffy.io.PlainText;
import jiffy.location.Location;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.model.RefusedFileException;
import jiffy.vga.PixelFormat;

/**
 * FLICster's storyboard of a Civilization III unit: a PCX with a row for each direction and a line round each frame,
 * and an FXM.
 *
 * <pre>
 * FXM: 0 u16 37; 6 u16 width, height, ms a frame; 64 the block that a unit's header has at 88
 * </pre>
 */
final class Storyboard {
    private static final String SUFFIX = "_StoryBoard";
    private static final int BYTES = 128;
    private static final int SIGNATURE = 37;

    private Storyboard() {}

    /** The FXM that belongs to a PCX, if there is one. */
    static Optional<Location> beside(Location picture) throws IOException {
        return FileNames.extension(picture.name()).equals("pcx")
                ? picture.findRelative(FileNames.stem(picture.name()) + SUFFIX + ".FXM")
                : Optional.empty();
    }

    static PictureSequence read(Location location, InputFiles inputs) throws IOException {
        byte[] fxm = inputs.withFileName(location, () -> header(location));
        int width = LittleEndian.u16(fxm, 6);
        int height = LittleEndian.u16(fxm, 8);
        int directions = LittleEndian.u16(fxm, 72);
        int each = LittleEndian.u16(fxm, 74);
        int count = directions * each;
        FlicWriter.checkFrameCount(count);
        String name = FileNames.stem(location.name()).replaceFirst("(?i)" + SUFFIX + "$", "") + ".pcx";
        Location picture = inputs.withFileName(
                location,
                () -> location.findRelative(name)
                        .orElseThrow(() ->
                                new RefusedFileException("Its picture, " + PlainText.of(name) + ", is missing.")));
        SheetPixels sheet = inputs.withFileName(picture, () -> SheetPixels.read(picture, inputs));
        if (sheet.width() != (width + 1L) * each + 1 || sheet.height() != (height + 1) * directions + 1) {
            throw new IOException(picture.displayName() + " is " + sheet.width() + "x" + sheet.height() + ", but "
                    + PlainText.count(directions, "direction") + " with " + each + " frames of " + width + "x" + height
                    + " need " + ((width + 1L) * each + 1) + "x" + ((height + 1) * directions + 1) + ".");
        }
        Sprite sprite = new Sprite(
                Sprite.Game.CIVILIZATION_III,
                LittleEndian.i16(fxm, 76),
                LittleEndian.i16(fxm, 78),
                LittleEndian.u16(fxm, 80),
                LittleEndian.u16(fxm, 82));
        FlicForm form = FlicForm.plain(FlicForm.Variant.CIVILIZATION_III_UNIT, PixelFormat.INDEXED, PixelShape.SQUARE)
                .withSprite(sprite, directions, (int) LittleEndian.u32(fxm, 88));
        int millis = LittleEndian.u16(fxm, 10);
        List<Delay> delays = Collections.nCopies(millis == 0 ? 0 : count, Delay.ofMillis(millis));
        PictureSequence.Pictures pictures = visitor -> {
            for (int position = 0; position < count; position++) {
                Rectangle area = new Rectangle(
                        1 + position % each * (width + 1), 1 + position / each * (height + 1), width, height);
                visitor.visit(position, sheet.cut(new SheetPixels.Cell(area, 0, 0), width, height));
            }
        };
        Original original = new Original(form, width, height, delays, List.of(), new int[0]);
        return new PictureSequence(picture.displayName(), width, height, count, delays, List.of(), original, pictures);
    }

    private static byte[] header(Location location) throws IOException {
        try (ByteSource source = location.open()) {
            byte[] fxm = source.read(0, BYTES);
            if (fxm.length < BYTES
                    || LittleEndian.u16(fxm, 0) != SIGNATURE
                    || LittleEndian.u16(fxm, 72) > 8
                    || IntStream.of(6, 8, 72, 74).anyMatch(at -> LittleEndian.u16(fxm, at) == 0)) {
                throw new RefusedFileException("This is not a FLICster storyboard's FXM.");
            }
            return fxm;
        }
    }
}
