package jiffy.read.format.flic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import jiffy.model.Clip;
import jiffy.model.Problem;
import jiffy.read.document.ProblemLog;
import jiffy.read.document.Segment;
import jiffy.read.document.Timeline;

/**
 * Maps a file's records, which are its top-level frame chunks, to the frames and ring frames of its clips. Clips are
 * added in file order.
 */
public final class ClipLayout {
    private final List<Segment> segments = new ArrayList<>();
    private final List<Integer> rings = new ArrayList<>();
    private int[] records = new int[16];
    private int frameCount;
    private int missing;
    private boolean counted = true;
    private Timeline.PathMap paths = Timeline.PathMap.EMPTY;

    /** The usual file: one clip, then a ring frame. */
    public static ClipLayout single(FlicFile file, FlicHeader header) {
        RecordIndex index = file.records();
        ClipLayout layout = new ClipLayout();
        int declared = header.frames();
        if (declared == 0) {
            file.problems().note("The header counts no frames; every frame present is shown.");
            layout.counted = false;
        }
        int frames = declared == 0 ? index.count() : Math.min(declared, index.count());
        layout.add(new Segment(new Clip("", 0, frames), Timeline.NONE), 0, frames < index.count());
        layout.countMissing(Math.max(0, declared - frames));
        if (frames > 1 && frames == declared && frames == index.count()) {
            file.problems().note("There is no ring frame; looping decodes the first frame afresh.");
        }
        // After the ring frame, playback goes on at record 1. That is where a correct oframe2 points, so a wrong one
        // only needs a note.
        boolean hasField = header.magic() != FlicHeader.FLI && header.end() >= FlicHeader.BYTES;
        if (hasField && frames > 1 && index.recordAt(header.secondFrame()) != 1) {
            file.problems().note("The header's oframe2 is not the second frame's offset; the walked offset is used.");
        }
        return layout;
    }

    /** Adds a clip whose frames are the records from {@code firstRecord} on, with its ring frame after them. */
    public void add(Segment segment, int firstRecord, boolean hasRing) {
        int frames = segment.clip().frameCount();
        if (records.length < frameCount + frames) {
            records = Arrays.copyOf(records, Math.max(2 * records.length, frameCount + frames));
        }
        for (int i = 0; i < frames; i++) {
            records[frameCount++] = firstRecord + i;
        }
        segments.add(segment);
        rings.add(hasRing ? firstRecord + frames : Timeline.NONE);
    }

    /** Counts frames that the file declares and does not hold. */
    public void countMissing(int frames) {
        missing += frames;
    }

    public void setPaths(Timeline.PathMap map) {
        paths = map;
    }

    /** The first frame of each clip. */
    public BitSet clipStarts() {
        BitSet starts = new BitSet();
        segments.forEach(segment -> starts.set(segment.clip().firstFrame()));
        return starts;
    }

    public int frameCount() {
        return frameCount;
    }

    public int recordOf(int frame) {
        return records[frame];
    }

    /** The frame that a record is, or {@link Timeline#NONE} for a ring frame or a spare one. */
    int frameOf(int record) {
        return Math.max(Timeline.NONE, Arrays.binarySearch(records, 0, frameCount, record));
    }

    int ringOf(int clip) {
        return rings.get(clip);
    }

    boolean isRing(int record) {
        return rings.contains(record);
    }

    List<Segment> segments() {
        return segments;
    }

    Timeline.PathMap paths() {
        return paths;
    }

    /** Turns the walk's faults into notes or warnings. Only now is it known whether frames were lost. */
    void reportWalk(RecordIndex index, ProblemLog problems) {
        boolean explained = false;
        for (RecordIndex.WalkFault fault : index.faults()) {
            explained |= report(fault, index, problems);
        }
        if (missing > 0 && !explained) {
            problems.warn(frameCount, index.end(index.count() - 1), "The frames end here" + shortfall());
        }
    }

    /** Returns whether the fault was reported as the reason for missing frames. */
    private boolean report(RecordIndex.WalkFault fault, RecordIndex index, ProblemLog problems) {
        int frame = frameOf(fault.record());
        long offset = fault.offset();
        switch (fault.kind()) {
            case WRONG_SIZE -> problems.note(frame, offset, "A frame states a size that is not its real one.");
            case STRAY_BYTES -> problems.note(frame, offset, "Stray bytes between frames are skipped.");
            case TRAILING_BYTES -> problems.note(Problem.NOWHERE, offset, "Bytes after the last frame are ignored.");
            case SECOND_HEADER -> problems.note(frame, offset, "A second file header among the frames is skipped.");
            case GAP -> {
                reportGap(frame, offset, index, problems);
                return missing > 0 && rings.size() == 1;
            }
            case CUT -> {
                if (fault.record() < index.count() || missing > 0 || !counted) {
                    problems.warn(
                            frame == Timeline.NONE ? frameCount : frame,
                            offset,
                            "The file is cut off inside a frame" + shortfall());
                    return true;
                }
                problems.note(Problem.NOWHERE, offset, "The file is cut off after the last frame; no frame is lost.");
            }
        }
        return false;
    }

    /**
     * Reports bytes between frames that were enough to be a frame. If a frame or the ring frame is missing too, a frame
     * was lost there. Otherwise they are only stray bytes, unless the ring frame later fails.
     */
    private void reportGap(int frame, long offset, RecordIndex index, ProblemLog problems) {
        String lost = "A frame's header is destroyed, so that frame is missing.";
        if (missing > 0 && rings.size() == 1) {
            // Unless the file is cut off too, its last record is the ring frame, which is then shown in place of a
            // picture.
            int gone = missing
                    + (index.faults().stream().anyMatch(fault -> fault.kind() == RecordIndex.WalkFaultKind.CUT)
                            ? 0
                            : 1);
            lost = "A frame's header is destroyed, and " + gone + " of the " + (frameCount + missing)
                    + " declared frames are missing.";
        }
        if (missing > 0 || ringOf(rings.size() - 1) == Timeline.NONE) {
            problems.warn(frame, offset, lost);
        } else {
            problems.note(frame, offset, "Stray bytes between frames are skipped.");
            if (frame != Timeline.NONE) {
                problems.warnIfRingFrameFails(frame, offset, lost);
            }
        }
    }

    private String shortfall() {
        return missing == 0 ? "." : "; " + frameCount + " of the " + (frameCount + missing) + " declared can be shown.";
    }
}
