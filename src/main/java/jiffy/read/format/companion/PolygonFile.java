package jiffy.read.format.companion;

import java.io.IOException;
import java.util.List;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.Delay;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.FrameDecoder;
import jiffy.read.document.Kind;
import jiffy.read.document.Timeline;

/**
 * A PLY file, which holds one {@link PolygonPoints}. Animator Pro never marks a polygon as closed, so without that mark
 * the closing edge is still drawn, but faintly.
 */
public final class PolygonFile {
    private PolygonFile() {}

    /** The magic is one byte, so the length must agree too. XMODEM and CP/M pad files to a multiple of 128 bytes. */
    public static boolean matches(byte[] head, long length) {
        int count = LittleEndian.u16(head, 0);
        long spare = length - PolygonPoints.bytesFor(count);
        return head[7] == PolygonPoints.MAGIC && (head[6] & 0xFE) == 0 && count > 0 && spare >= 0 && spare < 128;
    }

    public static Document read(ByteSource source) throws IOException {
        PolygonPoints figure = PolygonPoints.read(new ReadWindow(source, 4096), 0);
        Plotter plotter = new Plotter(figure.vertices());
        DocumentBuilder builder = new DocumentBuilder();
        builder.fact("points", "Points", Integer.toString(figure.vertices().size()));
        builder.fact("markedAsClosed", "Marked as closed", figure.markedClosed() ? "yes" : "no");
        builder.chunkTree(ChunkTree.of(List.of(ChunkTree.Chunk.leaf("POLYGON", 0, source.length()))));
        FrameDecoder decoder = (frame, sheet) -> {
            plotter.clear(sheet);
            plotter.outline(
                    sheet, figure.vertices(), Plotter.LINE, figure.markedClosed() ? Plotter.LINE : Plotter.FAINT);
            plotter.corners(sheet, figure.vertices());
        };
        return builder.finish(
                Kind.POLYGON, "Animator PLY", plotter.geometry(), Timeline.even(1, Delay.NONE), () -> decoder);
    }
}
