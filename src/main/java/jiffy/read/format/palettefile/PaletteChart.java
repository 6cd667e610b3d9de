package jiffy.read.format.palettefile;

import java.util.List;
import java.util.stream.IntStream;
import jiffy.io.source.ByteSource;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.FrameDecoder;
import jiffy.read.document.Geometry;
import jiffy.read.document.Kind;
import jiffy.read.document.Timeline;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;

/** Makes the document of a palette file, whose one picture is a chart of its colours. */
final class PaletteChart {
    private static final int SWATCH = 16;

    private PaletteChart() {}

    static Document of(int[] colours, String dialect, ByteSource source, DocumentBuilder builder)
            throws RefusedFileException {
        if (colours.length == 0) {
            throw new RefusedFileException("The palette holds no colours.");
        }
        int count = Math.min(colours.length, Palettes.SIZE);
        if (colours.length > count) {
            builder.playbackNote("The palette has more than 256 colours; only the first 256 are used.");
        }
        int[] palette = IntStream.range(0, Palettes.SIZE)
                .map(i -> i < count ? colours[i] : Framebuffer.OPAQUE)
                .toArray();
        builder.paletteEntries(count);
        builder.fact("colours", "Colours", Integer.toString(count));
        builder.chunkTree(ChunkTree.of(List.of(ChunkTree.Chunk.leaf("PALETTE", 0, source.length()))));
        int side = 16 * SWATCH;
        FrameDecoder decoder = (frame, target) -> {
            for (int i = 0; i < side * side; i++) {
                target.pixels().bytes()[i] = (byte) (i / side / SWATCH * 16 + i % side / SWATCH);
            }
            target.loadPalette(palette);
        };
        return builder.finish(
                Kind.PALETTE,
                dialect,
                Geometry.plain(side, side, PixelFormat.INDEXED),
                Timeline.even(1, Delay.NONE),
                () -> decoder);
    }
}
