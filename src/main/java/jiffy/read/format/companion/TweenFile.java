package jiffy.read.format.companion;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.Delay;
import jiffy.model.Problem;
import jiffy.model.RefusedFileException;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.FrameDecoder;
import jiffy.read.document.Kind;
import jiffy.read.document.Timeline;

/**
 * TWE: two figures, and links between their points. It states no timing, so Jiffy picks one.
 *
 * <pre>
 * u16 0x1995, u16 0, u32 2, 8 bytes unused, u32 links; u32 start point, u32 end point for each; the two figures
 * </pre>
 */
public final class TweenFile {
    private static final int HEADER_BYTES = 20;
    private static final int LINK_BYTES = 8;
    private static final int FRAMES = 36;
    private static final Delay DELAY = Delay.ofJiffies(4);

    /** Every frame draws every point, so this bounds the work that a small file can ask for. */
    private static final int MAX_POINTS = 4096;

    private TweenFile() {}

    public static boolean matches(byte[] head) {
        return LittleEndian.u32(head, 0) == 0x1995 && LittleEndian.u32(head, 4) == 2;
    }

    public static Document read(ByteSource source) throws IOException {
        ReadWindow file = new ReadWindow(source, 4096);
        long linkCount = file.u32(16);
        long startOffset = HEADER_BYTES + LINK_BYTES * linkCount;
        PolygonPoints start = PolygonPoints.read(file, startOffset);
        long endOffset = startOffset + PolygonPoints.bytesFor(start.vertices().size());
        PolygonPoints end = PolygonPoints.read(file, endOffset);
        if (Math.max(linkCount, Math.max(start.vertices().size(), end.vertices().size())) > MAX_POINTS) {
            throw new RefusedFileException("The tween has more than the limit of 4,096 points or links.");
        }
        DocumentBuilder builder = new DocumentBuilder();
        List<Tween.Link> links = new ArrayList<>();
        for (long at = HEADER_BYTES; at < startOffset; at += LINK_BYTES) {
            if (file.u32(at) < start.vertices().size()
                    && file.u32(at + 4) < end.vertices().size()) {
                links.add(new Tween.Link(file.u16(at), file.u16(at + 4)));
            } else {
                builder.problems()
                        .note(Problem.NOWHERE, at, "A link names a point that does not exist; it is ignored.");
            }
        }
        builder.fact(
                "points",
                "Points",
                start.vertices().size() + " to " + end.vertices().size());
        builder.fact("links", "Links", Integer.toString(links.size()));
        builder.problems().note("A tween states no timing; it is shown in " + FRAMES + " frames of 4/70 s.");
        long endBytes = PolygonPoints.bytesFor(end.vertices().size());
        builder.chunkTree(ChunkTree.of(List.of(
                ChunkTree.Chunk.leaf("HEADER", 0, HEADER_BYTES),
                ChunkTree.Chunk.leaf("LINKS", HEADER_BYTES, startOffset - HEADER_BYTES),
                ChunkTree.Chunk.leaf("START SHAPE", startOffset, endOffset - startOffset),
                ChunkTree.Chunk.leaf("END SHAPE", endOffset, endBytes))));
        return animate(start, end, new Tween(start, end, links), builder);
    }

    private static Document animate(PolygonPoints start, PolygonPoints end, Tween tween, DocumentBuilder builder) {
        Plotter plotter = new Plotter(Stream.concat(start.vertices().stream(), end.vertices().stream())
                .toList());
        FrameDecoder decoder = (frame, sheet) -> {
            double part = frame / (FRAMES - 1.0);
            plotter.clear(sheet);
            plotter.outline(sheet, start.vertices(), Plotter.FAINT, Plotter.FAINT);
            plotter.outline(sheet, end.vertices(), Plotter.FAINT, Plotter.FAINT);
            plotter.outline(sheet, tween.outlineAt(part), Plotter.LINE, Plotter.LINE);
            plotter.corners(sheet, tween.linksAt(part));
        };
        return builder.finish(
                Kind.TWEEN, "Animator Pro TWE", plotter.geometry(), Timeline.even(FRAMES, DELAY), () -> decoder);
    }
}
