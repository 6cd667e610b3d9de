package jiffy.format.companion;

import java.io.IOException;
import java.util.List;
import jiffy.document.Document;
import jiffy.document.Draft;
import jiffy.document.FrameDecoder;
import jiffy.document.Kind;
import jiffy.document.Outline;
import jiffy.document.Timeline;
import jiffy.io.ByteSource;
import jiffy.io.LittleEndian;
import jiffy.io.ReadWindow;
import jiffy.model.Delay;

/** PLY: one {@link Figure}. Where it is not marked closed, the closing edge is drawn faintly, as Pro never marks one. */
public final class PolygonFile {
    private PolygonFile() {}

    /** One byte of magic is little to go by, so the length must agree too, but for a transfer's padding. */
    public static boolean matches(byte[] head, long length) {
        int count = LittleEndian.u16(head, 0);
        long spare = length - Figure.bytesFor(count);
        return head[7] == Figure.MAGIC && (head[6] & 0xFE) == 0 && count > 0 && spare >= 0 && spare < 128;
    }

    public static Document read(ByteSource source) throws IOException {
        Figure figure = Figure.read(new ReadWindow(source, 4096), 0);
        Plotter plotter = new Plotter(figure.vertices());
        Draft draft = new Draft();
        draft.fact("points", "Points", Integer.toString(figure.vertices().size()));
        draft.fact("markedAsClosed", "Marked as closed", figure.markedClosed() ? "yes" : "no");
        draft.outline(Outline.of(List.of(Outline.Chunk.leaf("POLYGON", 0, source.length()))));
        FrameDecoder decoder = (frame, sheet) -> {
            plotter.clear(sheet);
            plotter.outline(
                    sheet, figure.vertices(), Plotter.LINE, figure.markedClosed() ? Plotter.LINE : Plotter.FAINT);
            plotter.corners(sheet, figure.vertices());
        };
        return draft.finish(
                Kind.POLYGON, "Animator PLY", plotter.geometry(), Timeline.even(1, Delay.NONE), () -> decoder);
    }
}
