package jiffy.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import jiffy.read.document.Document;
import jiffy.read.document.Segment;
import jiffy.read.document.Timeline;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * Saved pictures from which a seek starts decoding. Their frames are chosen beforehand and spaced evenly by decoding
 * cost, so that all seeks take about as long and the pictures fit the memory budget. Thread-safe.
 */
final class Snapshots {
    /** Below this much decoding between two, another snapshot saves less than it costs to restore. */
    private static final long MIN_SPACING_BYTES = 128 * 1024;

    private final int[] frames;
    private final AtomicReferenceArray<@Nullable Framebuffer> pictures;

    /** The frames that other clips continue from. Even one pass from front to back needs these again. */
    private final BitSet baseFrames = new BitSet();

    private boolean released;

    Snapshots(Document document, long budgetBytes) {
        long frameBytes = document.geometry().frameBytes();
        long capacity = budgetBytes / frameBytes;
        BitSet chosen = new BitSet();
        for (Segment segment : document.timeline().segments()) {
            if (segment.baseFrame() != Timeline.NONE && baseFrames.cardinality() < capacity / 2) {
                baseFrames.set(segment.baseFrame());
            }
        }
        capacity -= baseFrames.cardinality();
        // A short chunk can still fill the picture, and every frame has some fixed cost.
        long overhead = 256 + frameBytes / 64;
        long total = 0;
        for (int frame = 0; frame < document.frameCount(); frame++) {
            total += document.frames().codedBytes(frame) + overhead;
        }
        long spacing = Math.max(Math.max(MIN_SPACING_BYTES, frameBytes / 2), total / (capacity + 1) + 1);
        long cost = 0;
        for (int frame = 0; frame < document.frameCount(); frame++) {
            long before = cost;
            cost += document.frames().codedBytes(frame) + overhead;
            chosen.set(frame, cost / spacing > before / spacing);
        }
        chosen.or(baseFrames);
        frames = document.frames().areIndependent()
                ? new int[0]
                : chosen.stream().toArray();
        pictures = new AtomicReferenceArray<>(frames.length);
    }

    /** Keeps a copy of a picture if its frame is a chosen one that is not kept yet. */
    void offer(int frame, Framebuffer picture, boolean baseFramesOnly) {
        int slot = baseFramesOnly && !baseFrames.get(frame) ? -1 : Arrays.binarySearch(frames, frame);
        if (slot >= 0 && pictures.get(slot) == null) {
            keep(slot, picture.copy());
        }
    }

    private synchronized void keep(int slot, Framebuffer picture) {
        pictures.set(slot, released ? null : picture);
    }

    /** Frees every picture, and keeps no more. */
    synchronized void release() {
        released = true;
        for (int slot = 0; slot < frames.length; slot++) {
            pictures.set(slot, null);
        }
    }

    /** The latest kept frame from {@code first} to {@code last}, or {@link Timeline#NONE}. */
    int latestWithin(int first, int last) {
        int found = Arrays.binarySearch(frames, last);
        for (int slot = found >= 0 ? found : -found - 2; slot >= 0 && frames[slot] >= first; slot--) {
            if (pictures.get(slot) != null) {
                return frames[slot];
            }
        }
        return Timeline.NONE;
    }

    /** Restores a frame that {@link #latestWithin} gave; false if it has been released since. */
    boolean restore(int frame, Framebuffer target) {
        Framebuffer picture = pictures.get(Arrays.binarySearch(frames, frame));
        if (picture != null) {
            target.copyFrom(picture);
        }
        return picture != null;
    }
}
