package jiffy.read.format.companion;

import java.io.IOException;
import java.util.List;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.Document;
import jiffy.vga.PixelFormat;

/**
 * Animator Pro's PIC and MSK.
 *
 * <pre>
 * u32 size, u16 0x9500, u16 width, height, i16 x, y, u32 unused, u8 depth; 64: unpadded chunks in any order:
 * 0 palette after a u16 version, 1 a byte per pixel, 2 a bit per pixel
 * </pre>
 */
public final class ProPicture {
    private static final int HEADER_BYTES = 64;
    private static final int MAX_CHUNKS = 256;
    private static final List<String> CHUNK_NAMES = List.of("PIC_CMAP", "PIC_BYTEPIXELS", "PIC_BITPIXELS");

    private ProPicture() {}

    public static boolean matches(byte[] head) {
        return LittleEndian.u16(head, 4) == 0x9500 && (head[18] == 8 || head[18] == 1);
    }

    public static Document read(ByteSource source) throws IOException {
        ReadWindow file = new ReadWindow(source, HEADER_BYTES);
        boolean mask = (file.u16(18) & 0xFF) == 1;
        StillPictureBuilder still = new StillPictureBuilder(
                source, file.u16(6), file.u16(8), mask ? PixelFormat.MONO : PixelFormat.INDEXED);
        still.position(file.i16(10), file.i16(12));
        still.part("HEADER", 0, HEADER_BYTES);
        long pixels = source.length();
        boolean coloured = mask;
        long at = HEADER_BYTES;
        for (int left = MAX_CHUNKS; left > 0 && file.u32(at) >= ChunkType.HEADER_BYTES; left--) {
            long size = file.u32(at);
            int type = file.u16(at + 4);
            still.part(type < CHUNK_NAMES.size() ? CHUNK_NAMES.get(type) : "type " + type, at, size);
            if (type == 0 && size > 8) {
                still.readPalette(at + 8, (int) Math.min(size - 8, Integer.MAX_VALUE), false);
                coloured = true;
            } else if (type == (mask ? 2 : 1)) {
                pixels = at + ChunkType.HEADER_BYTES;
            }
            at += size;
        }
        if (!coloured) {
            still.problems().note("The picture has no palette; Animator's start-up colours are used.");
        }
        return still.finish(mask ? "Animator Pro MSK" : "Animator Pro PIC", pixels);
    }
}
