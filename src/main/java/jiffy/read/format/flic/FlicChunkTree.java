package jiffy.read.format.flic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.Delay;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.BinarySearch;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Timeline;
import org.jspecify.annotations.Nullable;

/** A FLIC's chunk tree: the header, then records and other chunks merged in file order without being copied. */
final class FlicChunkTree implements ChunkTree {
    private static final int MAX_CHILDREN = 1000;
    private static final int MAX_RECTANGLES = 8;
    private static final List<String> PREFIX_PARTS = List.of("FREE", "FLIC_PATH", "SETTINGS", "CEL_DATA", "DIRECTORY");

    private final ByteSource source;
    private final FlicHeader header;
    private final RecordIndex records;
    private final ClipLayout layout;
    private final Timeline timeline;

    FlicChunkTree(ByteSource source, FlicHeader header, RecordIndex records, ClipLayout layout, Timeline timeline) {
        this.timeline = timeline;
        this.source = source;
        this.header = header;
        this.records = records;
        this.layout = layout;
    }

    @Override
    public int size() {
        return 1 + records.count() + records.nonFrameChunks().size();
    }

    @Override
    public Chunk chunk(int index) {
        if (index == 0) {
            return Chunk.leaf("HEADER", header.start(), header.end() - header.start());
        }
        RecordIndex.NonFrameChunk nonFrame = nonFrameAt(index);
        if (nonFrame != null) {
            boolean parent = ChunkType.isPrefix(nonFrame.type()) || nonFrame.type() == ChunkType.SEGMENT_TABLE;
            String detail = nonFrame.type() == ChunkType.SCRIPT ? "never run" : "";
            String name = ChunkType.nameOf(nonFrame.type());
            return new Chunk(name, nonFrame.offset(), nonFrame.length(), Timeline.NONE, parent, detail);
        }
        int record = recordAt(index);
        int frame = layout.frameOf(record);
        String name = frame == Timeline.NONE && layout.isRing(record) ? "RING FRAME" : "FRAME";
        boolean filled = records.length(record) > ChunkType.FRAME_HEADER_BYTES;
        // Some dialects leave a number in the delay field that means nothing.
        int delay = records.delayMillis(record);
        String detail =
                frame != Timeline.NONE && timeline.delay(frame).equals(Delay.ofMillis(delay)) ? delay + " ms" : "";
        return new Chunk(name, records.offset(record), records.length(record), frame, filled, detail);
    }

    @Override
    public List<Chunk> children(int index) throws IOException {
        List<Chunk> children = new ArrayList<>();
        ReadWindow window = new ReadWindow(source, 4096);
        RecordIndex.NonFrameChunk nonFrame = nonFrameAt(index);
        if (nonFrame != null) {
            for (NestedChunk chunk : NestedChunk.childrenOf(window, nonFrame)) {
                boolean named = ChunkType.isPrefix(nonFrame.type()) && chunk.type() < PREFIX_PARTS.size();
                String name = named ? PREFIX_PARTS.get(chunk.type()) : ChunkType.nameOf(chunk.type());
                children.add(Chunk.leaf(name, chunk.offset(), chunk.size()));
            }
        } else if (index > 0) {
            int record = recordAt(index);
            SubChunks chunks = new SubChunks(window);
            boolean more = chunks.first(records.offset(record), records.end(record));
            for (; more && children.size() < MAX_CHILDREN; more = chunks.next(SubChunks.UNKNOWN)) {
                String detail = chunks.type() == ChunkType.REGION ? rectangles(window, chunks) : "";
                String name = ChunkType.nameOf(chunks.type());
                children.add(
                        new Chunk(name, chunks.offset(), chunks.statedSize(), layout.frameOf(record), false, detail));
            }
        }
        return children;
    }

    private static String rectangles(ReadWindow window, SubChunks region) throws IOException {
        int count = Math.min(window.u16(region.dataOffset()), (region.dataLength() - 2) / 8);
        StringJoiner list = new StringJoiner("; ", "", count > MAX_RECTANGLES ? "; " + count + " in all" : "");
        for (int i = 0; i < Math.min(count, MAX_RECTANGLES); i++) {
            long at = region.dataOffset() + 2 + 8L * i;
            list.add(
                    window.u16(at + 4) + "x" + window.u16(at + 6) + " at " + window.u16(at) + "," + window.u16(at + 2));
        }
        return list.toString();
    }

    @Override
    public int indexOfFrame(int frame) {
        int record = layout.recordOf(frame);
        return 1 + record + countNonFrames(i -> records.nonFrameChunks().get(i).nextRecord() <= record);
    }

    private RecordIndex.@Nullable NonFrameChunk nonFrameAt(int index) {
        int nonFrame = countNonFrames(i -> indexOfNonFrame(i) < index);
        return nonFrame < records.nonFrameChunks().size() && indexOfNonFrame(nonFrame) == index
                ? records.nonFrameChunks().get(nonFrame)
                : null;
    }

    private int recordAt(int index) {
        return index - 1 - countNonFrames(i -> indexOfNonFrame(i) < index);
    }

    private int indexOfNonFrame(int nonFrame) {
        return 1 + nonFrame + records.nonFrameChunks().get(nonFrame).nextRecord();
    }

    /** Counts the chunks that are not frames and pass a test. All that pass must come before all that fail. */
    private int countNonFrames(IntPredicate comesBefore) {
        return BinarySearch.count(records.nonFrameChunks().size(), comesBefore);
    }
}
