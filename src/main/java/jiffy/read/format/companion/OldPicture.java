package jiffy.read.format.companion;

import java.io.IOException;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;

/**
 * Animator's PIC and CEL.
 *
 * <pre>
 * u16 0x9119, u16 width, height, i16 x, y, u8 depth, u8 compression, u32 pixel bytes; 32: 6-bit palette; 800: pixels
 * </pre>
 */
public final class OldPicture {
    private static final int HEADER_BYTES = 32;
    private static final int PALETTE_BYTES = 3 * Palettes.SIZE;

    private OldPicture() {}

    public static boolean matches(byte[] head) {
        return LittleEndian.u16(head, 0) == 0x9119 && (head[10] == 8 || head[10] == 0);
    }

    public static Document read(ByteSource source) throws IOException {
        ReadWindow header = new ReadWindow(source, HEADER_BYTES);
        if (header.u16(10) >> 8 != 0) {
            throw new RefusedFileException(
                    "This Animator picture is marked as compressed, in a way that is not known.");
        }
        StillPictureBuilder still = new StillPictureBuilder(source, header.u16(2), header.u16(4), PixelFormat.INDEXED);
        still.position(header.i16(6), header.i16(8));
        still.readPalette(HEADER_BYTES, PALETTE_BYTES, true);
        still.part("HEADER", 0, HEADER_BYTES);
        still.part("PALETTE", HEADER_BYTES, PALETTE_BYTES);
        still.part("PIXELS", HEADER_BYTES + PALETTE_BYTES, still.pixelBytes());
        return still.finish("Animator PIC or CEL", HEADER_BYTES + PALETTE_BYTES);
    }
}
