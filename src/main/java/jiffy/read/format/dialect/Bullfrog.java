package jiffy.read.format.dialect;

import java.util.function.Supplier;
import jiffy.io.bytes.LittleEndian;
import jiffy.model.PixelShape;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.CodecTable;
import jiffy.read.codec.PaletteChange;
import jiffy.read.document.Geometry;
import jiffy.read.document.ProblemLog;
import jiffy.read.form.FlicForm;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.profile.BullfrogProfiles;
import jiffy.vga.PixelFormat;

/** Magic Carpet, Syndicate and their kin: a header that ends after the height, and 6-bit values in chunk 4. */
public final class Bullfrog extends Dialect {
    private static final int HEADER_BYTES = 12;

    public Bullfrog(byte[] head) {
        super(FlicHeader.minimal(
                HEADER_BYTES, LittleEndian.u16(head, 6), LittleEndian.u16(head, 8), LittleEndian.u16(head, 10), 8));
    }

    /**
     * A Bullfrog file has its first frame's type, 0xF1FA, where a FLC has its speed. A FLC that happens to have that
     * speed is recognised by the chunk at offset 128.
     */
    public static boolean matches(byte[] head) {
        boolean ordinary =
                LittleEndian.u16(head, 12) <= 24 && ChunkType.isTopLevel(LittleEndian.u16(head, FlicHeader.BYTES + 4));
        return LittleEndian.u16(head, 4) == FlicHeader.FLC
                && LittleEndian.u16(head, HEADER_BYTES + 4) == ChunkType.FRAME
                && !ordinary;
    }

    @Override
    protected String name() {
        return "Bullfrog";
    }

    @Override
    protected Supplier<CodecTable> codecs(FlicFile file) {
        return () -> CodecTable.standard(PixelFormat.INDEXED).with(ChunkType.COLOR_256, PaletteChange.SIX_BIT);
    }

    @Override
    protected PixelShape pixelShape(int width, int height, ProblemLog problems) {
        return width == 320 && height == 200 ? PixelShape.MODE_13H : PixelShape.SQUARE;
    }

    @Override
    protected FlicForm form(Geometry geometry) {
        return formOf(BullfrogProfiles.ANIMATION, geometry);
    }
}
