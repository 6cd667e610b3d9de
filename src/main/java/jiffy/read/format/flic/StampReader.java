package jiffy.read.format.flic;

import java.io.IOException;
import jiffy.io.source.ReadWindow;
import jiffy.read.codec.ByteRun;
import jiffy.read.codec.ChunkData;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.Fault;
import jiffy.read.codec.RawCopy;
import jiffy.read.document.PostageStamp;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/**
 * PSTAMP (18), the thumbnail in the first frame. Its colours are the six-cube: six levels each of red, green and blue.
 *
 * <pre>
 * u16 height, u16 width, u16 1; then a chunk: BYTE_RUN or COPY in the six-cube's colours,
 * or type 18, 256 bytes that map the first frame's indices to them
 * </pre>
 */
final class StampReader {
    private static final int HEADER_BYTES = 12;
    private static final int MAX_SIDE = 512;

    private StampReader() {}

    static void describe(FlicFile file) throws IOException {
        SubChunks chunks = new SubChunks(file.window());
        boolean more = chunks.first(file.records().offset(0), file.records().end(0));
        while (more && chunks.type() != ChunkType.PSTAMP) {
            more = chunks.next(SubChunks.UNKNOWN);
        }
        if (!more) {
            return;
        }
        // Autodesk's programs understate this chunk's size, so read up to the end of the frame.
        long available = file.records().end(0) - chunks.dataOffset();
        int length = (int) Math.min(available, 2 * MAX_SIDE * MAX_SIDE);
        PostageStamp stamp = length < HEADER_BYTES ? null : parse(file, chunks.dataOffset(), length);
        if (stamp == null) {
            file.problems().note(0, chunks.offset(), "The postage stamp cannot be read.");
        } else {
            file.builder().stamp(stamp);
        }
    }

    private static @Nullable PostageStamp parse(FlicFile file, long offset, int length) throws IOException {
        ReadWindow window = file.window();
        int height = window.u16(offset);
        int width = window.u16(offset + 2);
        long innerSize = window.u32(offset + 6);
        int type = window.u16(offset + 10);
        if (type == ChunkType.PSTAMP
                && length >= HEADER_BYTES + Palettes.SIZE
                && file.geometry().isIndexed()) {
            byte[] table = file.source().read(offset + HEADER_BYTES, Palettes.SIZE);
            return firstFrame -> translate(firstFrame, table);
        }
        boolean sized = width > 0 && height > 0 && width <= MAX_SIDE && height <= MAX_SIDE;
        if (!sized || (type != ChunkType.BYTE_RUN && type != ChunkType.COPY)) {
            return null;
        }
        Framebuffer picture = blank(width, height);
        ChunkData data = new ChunkData();
        int needed = Math.min(length, HEADER_BYTES + 4 * (width + 1) * height);
        int at = window.load(offset, needed);
        data.reset(window.bytes(), at + HEADER_BYTES, innerSize - ChunkType.HEADER_BYTES, at + needed);
        (type == ChunkType.COPY ? new RawCopy() : new ByteRun(1)).decode(data, picture);
        return data.hasFault(Fault.RAN_OUT) ? null : firstFrame -> picture;
    }

    private static Framebuffer translate(Framebuffer firstFrame, byte[] table) {
        Framebuffer picture = blank(firstFrame.width(), firstFrame.height());
        for (int i = 0; i < picture.pixels().size(); i++) {
            picture.pixels().bytes()[i] = table[firstFrame.pixels().bytes()[i] & 0xFF];
        }
        return picture;
    }

    private static Framebuffer blank(int width, int height) {
        Framebuffer picture = new Framebuffer(width, height, PixelFormat.INDEXED, false);
        Palettes.loadSixCube(picture.palette());
        return picture;
    }
}
