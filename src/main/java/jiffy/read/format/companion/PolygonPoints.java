package jiffy.read.format.companion;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.io.source.ReadWindow;
import jiffy.model.RefusedFileException;

/**
 * The points of a polygon, as PLY and TWE files hold them.
 *
 * <pre>
 * u16 points, 4 bytes unused, u8 closed, u8 0x99; then i16 x, y, z for each. z can be junk.
 * </pre>
 *
 * @param markedClosed set only by the original Animator: Pro leaves the flag 0
 */
record PolygonPoints(List<Vertex> vertices, boolean markedClosed) {
    static final int HEADER_BYTES = 8;
    static final int VERTEX_BYTES = 6;
    static final byte MAGIC = (byte) 0x99;

    /** A point on Animator's screen. */
    record Vertex(double x, double y) {
        Vertex toward(Vertex other, double part) {
            return new Vertex(x + (other.x - x) * part, y + (other.y - y) * part);
        }
    }

    static PolygonPoints read(ReadWindow file, long offset) throws IOException {
        int count = file.u16(offset);
        if (count == 0 || (byte) (file.u16(offset + 6) >> 8) != MAGIC) {
            throw new RefusedFileException("There is no polygon at offset " + offset + ", where one should be.");
        }
        if (offset + bytesFor(count) > file.length()) {
            throw new RefusedFileException("The file is cut off inside a polygon.");
        }
        List<Vertex> vertices = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long at = offset + bytesFor(i);
            vertices.add(new Vertex(file.i16(at), file.i16(at + 2)));
        }
        return new PolygonPoints(vertices, (file.u16(offset + 6) & 0xFF) != 0);
    }

    static long bytesFor(int vertices) {
        return HEADER_BYTES + (long) VERTEX_BYTES * vertices;
    }

    /** The point so many edges along the outline, going round as often as it takes. */
    Vertex along(double edges) {
        int whole = (int) Math.floor(edges);
        Vertex from = vertices.get(Math.floorMod(whole, vertices.size()));
        return from.toward(vertices.get(Math.floorMod(whole + 1, vertices.size())), edges - whole);
    }
}
