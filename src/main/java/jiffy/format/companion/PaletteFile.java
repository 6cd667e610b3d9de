package jiffy.format.companion;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import jiffy.document.ChunkTree;
import jiffy.document.Document;
import jiffy.document.DocumentBuilder;
import jiffy.document.FrameDecoder;
import jiffy.document.Geometry;
import jiffy.document.Kind;
import jiffy.document.Timeline;
import jiffy.io.ByteSource;
import jiffy.io.LittleEndian;
import jiffy.io.ReadWindow;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;

/**
 * COL. Animator's is 256 6-bit colours and nothing else; Animator Pro's has any number of 8-bit ones after u32 size,
 * u16 0xB123 and u16 version. Its picture is a chart of the colours.
 */
public final class PaletteFile {
    public static final int OLD_BYTES = 3 * Palettes.SIZE;

    private static final int HEADER_BYTES = 8;
    private static final int SWATCH = 16;

    private PaletteFile() {}

    public static boolean matchesPro(byte[] head) {
        return LittleEndian.u16(head, 4) == 0xB123;
    }

    public static Document readOld(ByteSource source) throws IOException {
        return chart(source, 0, "Animator COL", new DocumentBuilder());
    }

    public static Document readPro(ByteSource source) throws IOException {
        ReadWindow header = new ReadWindow(source, HEADER_BYTES);
        if (header.u16(6) != 0) {
            throw new RefusedFileException("This palette is of version " + header.u16(6) + "; only 0 is known.");
        }
        long stored = source.length() - HEADER_BYTES;
        if (stored < 3) {
            throw new RefusedFileException("The palette holds no colours.");
        }
        DocumentBuilder builder = new DocumentBuilder();
        if (stored < OLD_BYTES && (stored % 3 != 0 || header.u32(0) > source.length())) {
            builder.problems().warn(0, source.length(), "The file is cut off inside its palette.");
        }
        return chart(source, HEADER_BYTES, "Animator Pro COL", builder);
    }

    private static Document chart(ByteSource source, int offset, String dialect, DocumentBuilder builder)
            throws IOException {
        byte[] bytes = source.read(offset, OLD_BYTES);
        int[] palette = new int[Palettes.SIZE];
        Arrays.fill(palette, Framebuffer.OPAQUE);
        Palettes.loadTriplets(bytes, offset == 0, palette);
        builder.fact("colours", "Colours", Integer.toString(bytes.length / 3));
        builder.chunkTree(ChunkTree.of(List.of(ChunkTree.Chunk.leaf("PALETTE", offset, bytes.length))));
        int side = 16 * SWATCH;
        FrameDecoder decoder = (frame, target) -> {
            for (int i = 0; i < side * side; i++) {
                target.pixels().bytes()[i] = (byte) (i / side / SWATCH * 16 + i % side / SWATCH);
            }
            target.loadPalette(palette);
        };
        Geometry geometry = Geometry.plain(side, side, PixelFormat.INDEXED);
        return builder.finish(Kind.PALETTE, dialect, geometry, Timeline.even(1, Delay.NONE), () -> decoder);
    }
}
