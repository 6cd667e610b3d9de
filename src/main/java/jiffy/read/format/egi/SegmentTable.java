package jiffy.read.format.egi;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jiffy.io.bytes.LittleEndian;
import jiffy.model.Clip;
import jiffy.model.Problem;
import jiffy.model.RefusedFileException;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.Limits;
import jiffy.read.document.Segment;
import jiffy.read.document.Timeline;
import jiffy.read.format.flic.ClipLayout;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.NestedChunk;
import jiffy.read.format.flic.RecordIndex;
import org.jspecify.annotations.Nullable;

/** Turns the segment table (0xF1FB), with its names and path map, into clips. */
final class SegmentTable {
    private final FlicFile file;
    private final long offset;
    private final List<SegmentEntry> entries = new ArrayList<>();
    private final Map<Integer, String> namesByLabel = new HashMap<>();

    /** The entries that have frames in the file, in file order; their places are the clip numbers. */
    private final List<SegmentEntry> present = new ArrayList<>();

    private final Map<Integer, Integer> clipByNumber = new HashMap<>();
    private @Nullable NestedChunk pathMap;

    private SegmentTable(FlicFile file, long offset) {
        this.file = file;
        this.offset = offset;
    }

    /** The file's clips, or null where it has no usable table. */
    static @Nullable ClipLayout layOut(FlicFile file) throws IOException {
        RecordIndex.NonFrameChunk chunk = file.records().first(ChunkType.SEGMENT_TABLE);
        if (chunk == null) {
            return null;
        }
        if (file.window().u16(chunk.offset() + 6) > Limits.MAX_SEGMENTS) {
            throw new RefusedFileException("The file has more than the limit of 4,096 segments.");
        }
        SegmentTable table = new SegmentTable(file, chunk.offset());
        table.read(chunk);
        if (table.present.isEmpty()) {
            file.problems().warn(0, chunk.offset(), "The segment table is unusable; only the first segment is shown.");
            return null;
        }
        return table.layOut();
    }

    private void read(RecordIndex.NonFrameChunk table) throws IOException {
        for (NestedChunk chunk : NestedChunk.childrenOf(file.window(), table)) {
            if (chunk.type() == ChunkType.SEGMENT && chunk.size() >= SegmentEntry.BYTES - 2) {
                entries.add(SegmentEntry.parse(file, chunk.offset(), entries.size()));
            } else if (chunk.type() == ChunkType.LABELEX) {
                long data = chunk.offset() + ChunkType.HEADER_BYTES;
                namesByLabel.put(file.window().u16(data), FrameExtras.text(file, data + 4, chunk.end()));
            } else if (chunk.type() == ChunkType.PATHMAP) {
                pathMap = chunk;
            }
        }
        if (entries.size() < file.window().u16(offset + 6)) {
            file.problems().warn(Problem.NOWHERE, offset, "The segment table breaks off, so segments are missing.");
        }
        Map<Integer, SegmentEntry> byRecord = new TreeMap<>();
        for (SegmentEntry entry : entries) {
            if (entry.firstRecord() != Timeline.NONE && entry.frames() > 0) {
                byRecord.putIfAbsent(entry.firstRecord(), entry);
            }
        }
        present.addAll(byRecord.values());
        for (int clip = 0; clip < present.size(); clip++) {
            clipByNumber.put(present.get(clip).number(), clip);
        }
    }

    private ClipLayout layOut() throws IOException {
        List<Clip> clips = new ArrayList<>();
        int frames = 0;
        for (int i = 0; i < present.size(); i++) {
            SegmentEntry entry = present.get(i);
            clips.add(new Clip(nameOf(entry), frames, Math.min(entry.frames(), recordsAvailable(i))));
            frames += clips.get(i).frameCount();
        }
        int[] bases = bases(clips);
        ClipLayout layout = new ClipLayout();
        for (int i = 0; i < clips.size(); i++) {
            SegmentEntry entry = present.get(i);
            // A segment that draws its whole picture may still rely on the palette of the file's first frame.
            int alone = i == 0 ? Timeline.NONE : 0;
            int baseFrame =
                    bases[i] == Timeline.NONE ? alone : clips.get(bases[i]).lastFrame();
            int next = entry.hasNext() ? clipOf(entry.next()) : Timeline.NONE;
            boolean ring = entry.hasRing() && recordsAvailable(i) > entry.frames();
            layout.add(new Segment(clips.get(i), baseFrame, next, entry.repeat()), entry.firstRecord(), ring);
        }
        layout.countMissing(entries.stream().mapToInt(SegmentEntry::frames).sum() - frames);
        readPathMap(layout);
        return layout;
    }

    private int recordsAvailable(int clip) {
        int end = clip + 1 < present.size()
                ? present.get(clip + 1).firstRecord()
                : file.records().count();
        return end - present.get(clip).firstRecord();
    }

    private String nameOf(SegmentEntry entry) {
        String name = namesByLabel.getOrDefault(entry.label(), "");
        return name.isBlank() ? "Segment " + (entry.label() == 0 ? entry.number() + 1 : entry.label()) : name;
    }

    private int clipOf(int number) {
        return clipByNumber.getOrDefault(number, Timeline.NONE);
    }

    /**
     * The clip that each one continues from. The search starts at the clips that draw their whole picture, so it never
     * follows a cycle. A clip that it does not reach is damaged.
     */
    private int[] bases(List<Clip> clips) {
        int[] bases = new int[present.size()];
        Arrays.fill(bases, Timeline.NONE);
        Map<Integer, List<Integer>> waitingForImage = new HashMap<>();
        Deque<Integer> reached = new ArrayDeque<>();
        for (int clip = 0; clip < bases.length; clip++) {
            SegmentEntry entry = present.get(clip);
            if (clip > 0 && entry.needsAnother()) {
                waitingForImage
                        .computeIfAbsent(entry.continuedImage(), image -> new ArrayList<>())
                        .add(clip);
            } else {
                reached.add(clip);
            }
        }
        while (!reached.isEmpty()) {
            int base = reached.remove();
            List<Integer> followers = waitingForImage.remove(present.get(base).lastImage());
            for (int follower : followers == null ? List.<Integer>of() : followers) {
                bases[follower] = base;
                reached.add(follower);
            }
        }
        for (int clip : waitingForImage.values().stream().flatMap(List::stream).toList()) {
            long start = file.records().offset(present.get(clip).firstRecord());
            String sentence = "This segment continues from a picture that the file never draws.";
            file.problems().warn(clips.get(clip).firstFrame(), start, sentence);
        }
        return bases;
    }

    /** PATHMAP (43): a u16 for each pair of segments, with a row for each goal and a column for where one is. */
    private void readPathMap(ClipLayout layout) throws IOException {
        RecordIndex.NonFrameChunk topLevel = file.records().first(ChunkType.PATHMAP);
        NestedChunk chunk =
                topLevel == null ? pathMap : new NestedChunk(topLevel.type(), topLevel.offset(), topLevel.length());
        int side = entries.size();
        if (chunk == null || side > Limits.MAX_SEGMENTS) {
            return;
        }
        if (chunk.size() < ChunkType.HEADER_BYTES + 2L * side * side) {
            file.problems().note(Problem.NOWHERE, chunk.offset(), "The path map is too short and is ignored.");
            return;
        }
        byte[] cells = file.source().read(chunk.offset() + ChunkType.HEADER_BYTES, 2 * side * side);
        layout.setPaths((from, goal) -> clipOf(LittleEndian.u16(
                cells,
                2 * (present.get(goal).number() * side + present.get(from).number()))));
        file.builder().fact("pathMap", "Path map", side + " segments");
    }
}
