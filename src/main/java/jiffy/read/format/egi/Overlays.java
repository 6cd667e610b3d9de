package jiffy.read.format.egi;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import jiffy.io.source.ReadWindow;
import jiffy.model.Problem;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.CodecTable;
import jiffy.read.document.FrameOrigins;
import jiffy.read.document.Timeline;
import jiffy.read.format.flic.CelData;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.NestedChunk;
import jiffy.read.format.flic.RecordDecoder;
import jiffy.read.format.flic.RecordIndex;
import jiffy.read.format.flic.SubChunks;
import jiffy.vga.Framebuffer;

/** Reads the overlays: frames inside the prefix chunk, each with its own size, a CEL_DATA and a label. */
final class Overlays {
    /** Overlays are decoded on opening and kept, so together they may not be large. */
    private static final long MAX_PIXELS = 1 << 22;

    private Overlays() {}

    /** The overlays by label. */
    static Map<Integer, FrameOrigins.Overlay> read(FlicFile file, Supplier<CodecTable> codecs) throws IOException {
        Map<Integer, FrameOrigins.Overlay> overlays = new HashMap<>();
        RecordIndex.NonFrameChunk prefix = file.records().first(ChunkType.PREFIX);
        if (prefix == null) {
            return overlays;
        }
        RecordDecoder decoder = new RecordDecoder(file.source(), codecs.get());
        long pixels = 0;
        for (NestedChunk chunk : NestedChunk.childrenOf(file.window(), prefix)) {
            if (!ChunkType.isFrame(chunk.type()) || chunk.size() < ChunkType.FRAME_HEADER_BYTES) {
                continue;
            }
            int width = sideOr(
                    file.window().u16(chunk.offset() + 12), file.geometry().width());
            int height = sideOr(
                    file.window().u16(chunk.offset() + 14), file.geometry().height());
            pixels += (long) width * height;
            if (pixels > MAX_PIXELS) {
                file.problems().note(Problem.NOWHERE, chunk.offset(), "Overlays past 4,194,304 pixels are left out.");
                break;
            }
            Framebuffer picture = new Framebuffer(width, height, file.geometry().format(), false);
            decoder.decode(chunk.offset(), chunk.end(), picture, (fault, type, at) -> {
                if (fault.isDamage()) {
                    file.problems().note(Problem.NOWHERE, at, "An overlay is incomplete.");
                }
            });
            register(file.window(), chunk, picture, overlays);
        }
        return overlays;
    }

    private static int sideOr(int own, int usual) {
        return own == 0 ? usual : own;
    }

    private static void register(
            ReadWindow window, NestedChunk frame, Framebuffer picture, Map<Integer, FrameOrigins.Overlay> overlays)
            throws IOException {
        CelData cel = null;
        int label = overlays.size() + 1;
        SubChunks chunks = new SubChunks(window);
        for (boolean more = chunks.first(frame.offset(), frame.end()); more; more = chunks.next(SubChunks.UNKNOWN)) {
            if (chunks.type() == ChunkType.CEL_DATA) {
                cel = CelData.parse(window, chunks.offset(), chunks.statedSize());
            } else if (chunks.type() == ChunkType.LABEL || chunks.type() == ChunkType.LABELEX) {
                label = window.u16(chunks.dataOffset());
            }
        }
        overlays.put(
                label,
                cel == null
                        ? new FrameOrigins.Overlay(picture, 0, 0, Timeline.NONE)
                        : new FrameOrigins.Overlay(picture, cel.x(), cel.y(), cel.transparent()));
    }
}
