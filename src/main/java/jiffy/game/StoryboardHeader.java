package jiffy.game;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.stream.IntStream;
import jiffy.files.location.Location;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.io.source.ByteSource;
import jiffy.model.PixelShape;
import jiffy.model.RefusedFileException;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Sprite;
import jiffy.read.format.profile.CivilizationProfiles;
import jiffy.vga.PixelFormat;

/**
 * The FXM that goes with a storyboard of FLICster, the Civilization III unit editor.
 *
 * <pre>
 * 0 u16 37; 6 u16 width, height, ms a frame; 64 the block that a unit's header has at 88
 * </pre>
 */
public record StoryboardHeader(FlicForm form, int width, int height, int framesEach, int millis) {
    /** What follows the picture's name, less its extension, in the FXM's. */
    public static final String ENDING = "_StoryBoard.FXM";

    /** What a storyboard is of, for a sentence. */
    public static final String CONTENT = "a Civilization III unit";

    private static final int BYTES = 128;
    private static final int SIGNATURE = 37;

    public static StoryboardHeader read(Location location) throws IOException {
        byte[] fxm;
        try (ByteSource source = location.open()) {
            fxm = source.read(0, BYTES);
        }
        if (fxm.length < BYTES
                || LittleEndian.u16(fxm, 0) != SIGNATURE
                || LittleEndian.u16(fxm, 72) > 8
                || IntStream.of(6, 8, 72, 74).anyMatch(at -> LittleEndian.u16(fxm, at) == 0)) {
            throw new RefusedFileException("This is not a FLICster storyboard's FXM.");
        }
        Sprite sprite = new Sprite(
                LittleEndian.i16(fxm, 76),
                LittleEndian.i16(fxm, 78),
                LittleEndian.u16(fxm, 80),
                LittleEndian.u16(fxm, 82));
        return new StoryboardHeader(
                FlicForm.plain(CivilizationProfiles.UNIT, PixelFormat.INDEXED, PixelShape.SQUARE)
                        .withSprite(sprite, LittleEndian.u16(fxm, 72), (int) LittleEndian.u32(fxm, 88)),
                LittleEndian.u16(fxm, 6),
                LittleEndian.u16(fxm, 8),
                LittleEndian.u16(fxm, 74),
                LittleEndian.u16(fxm, 10));
    }

    /** The picture has a line of one pixel round each frame. */
    public int pictureWidth() {
        return (int) Math.min(Integer.MAX_VALUE, (width + 1L) * framesEach + 1);
    }

    public int pictureHeight() {
        return (height + 1) * form.directions() + 1;
    }

    public byte[] toBytes() {
        Sprite sprite = requireNonNull(form.sprite());
        LittleEndianBuffer fxm = new LittleEndianBuffer()
                .u16(SIGNATURE)
                .u16(2)
                .u16(1)
                .u16(width)
                .u16(height)
                .u16(millis)
                .u16(0xFFFF);
        fxm.padTo(64).u32(28).u32(0).u16(form.directions()).u16(framesEach);
        fxm.u16(sprite.x()).u16(sprite.y()).u16(sprite.canvasWidth()).u16(sprite.canvasHeight());
        return fxm.u32((long) framesEach * millis)
                .u32(form.directionBits())
                .padTo(BYTES)
                .toByteArray();
    }
}
