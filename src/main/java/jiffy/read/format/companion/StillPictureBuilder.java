package jiffy.read.format.companion;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.io.source.ByteSource;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.FrameDecoder;
import jiffy.read.document.Geometry;
import jiffy.read.document.Kind;
import jiffy.read.document.Limits;
import jiffy.read.document.ProblemLog;
import jiffy.read.document.Timeline;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;

/** Builds the document of an uncompressed picture, whose pixels stay in the file until they are shown. */
final class StillPictureBuilder {
    private final ByteSource source;
    private final Geometry geometry;
    private final DocumentBuilder builder = new DocumentBuilder();
    private final List<ChunkTree.Chunk> chunks = new ArrayList<>();
    private final int[] palette = new int[Palettes.SIZE];

    StillPictureBuilder(ByteSource source, int width, int height, PixelFormat format) throws RefusedFileException {
        Limits.checkPicture(width, height);
        this.source = source;
        geometry = Geometry.plain(width, height, format);
        Palettes.loadAnimator(palette);
    }

    void part(String name, long offset, long size) {
        chunks.add(ChunkTree.Chunk.leaf(name, offset, size));
    }

    void position(int x, int y) {
        if (x != 0 || y != 0) {
            builder.fact("position", "Position", x + ", " + y);
        }
    }

    void readPalette(long offset, int length, boolean sixBit) throws IOException {
        int wanted = Math.min(length, 3 * Palettes.SIZE);
        byte[] bytes = source.read(offset, wanted);
        Palettes.loadTriplets(bytes, sixBit, palette);
        if (bytes.length < wanted) {
            builder.problems().warn(0, source.length(), "The file is cut off inside its palette.");
        }
    }

    ProblemLog problems() {
        return builder.problems();
    }

    /** The bytes of a whole picture. */
    int pixelBytes() {
        return geometry.format().rowBytes(geometry.width()) * geometry.height();
    }

    Document finish(String dialect, long pixelsOffset) throws RefusedFileException {
        int present = (int) Math.min(pixelBytes(), source.length() - pixelsOffset);
        if (present <= 0) {
            throw new RefusedFileException("The file ends before its first pixel.");
        }
        if (present < pixelBytes()) {
            builder.problems().warn(0, source.length(), "The file is cut off inside the picture.");
        }
        builder.chunkTree(ChunkTree.of(chunks));
        FrameDecoder decoder = (frame, target) -> {
            source.read(pixelsOffset, target.pixels().bytes(), 0, present);
            target.loadPalette(palette);
        };
        Kind kind = geometry.isIndexed() ? Kind.PICTURE : Kind.MASK;
        return builder.finish(kind, dialect, geometry, Timeline.even(1, Delay.NONE), () -> decoder);
    }
}
