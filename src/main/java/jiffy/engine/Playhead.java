package jiffy.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import jiffy.model.Clip;
import jiffy.read.document.Document;
import jiffy.read.document.FrameDecoder;
import jiffy.read.document.Timeline;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** A cursor over an animation: one framebuffer, and the frame that it shows. It is not thread-safe. */
public final class Playhead {

    private final Document document;
    private final Timeline timeline;
    private final Snapshots snapshots;
    private Caching caching;
    private final FrameDecoder decoder;
    private final Framebuffer picture;

    /** The first picture of clip {@link #clipStartIndex}, which its ring frame must restore. */
    private @Nullable Framebuffer clipStart;

    private int clipStartIndex = Timeline.NONE;
    private int frame = Timeline.NONE;

    /**
     * A clip's first frame can be a delta from another clip's picture, so a seek may have to decode through several
     * clips. This holds the frame to reach in each, with the final target first.
     */
    private int[] waypoints = new int[4];

    /** When a playhead saves snapshots of the frames that it decodes. */
    enum Caching {
        NEVER,
        ONCE_REWOUND,
        ALWAYS
    }

    Playhead(Document document, Snapshots snapshots, Caching caching) {
        this.document = document;
        this.timeline = document.timeline();
        this.snapshots = snapshots;
        this.caching = caching;
        this.decoder = document.frames().newDecoder();
        this.picture = document.geometry().newFramebuffer();
    }

    /** The frame shown, or {@link Timeline#NONE} before the first seek. */
    public int frame() {
        return frame;
    }

    /** The live framebuffer, which every move overwrites. */
    public Framebuffer picture() {
        return picture;
    }

    /** Goes to the next frame of the clip, or from its last through the ring frame to its first. */
    public void advance() throws IOException {
        int clipIndex = timeline.clipIndexOf(frame);
        Clip clip = timeline.segments().get(clipIndex).clip();
        if (frame == clip.firstFrame() && clipStartIndex != clipIndex && clip.frameCount() > 1) {
            clipStart = clipStart == null ? picture.newBlank() : clipStart;
            clipStart.copyFrom(picture);
            clipStartIndex = clipIndex;
        }
        if (frame < clip.lastFrame()) {
            decode(frame + 1);
        } else if (clip.frameCount() > 1) {
            loop(clipIndex, clip);
        }
    }

    private void loop(int clipIndex, Clip clip) throws IOException {
        if (clipStart == null || clipStartIndex != clipIndex) {
            seek(clip.firstFrame());
            return;
        }
        frame = Timeline.NONE;
        boolean hasRing = decoder.decodeRing(clipIndex, picture);
        if (!hasRing || !picture.sameAs(clipStart)) {
            picture.copyFrom(clipStart);
            if (hasRing) {
                document.problems().reportWrongRingFrame();
            }
        }
        frame = clip.firstFrame();
    }

    public void seek(int target) throws IOException {
        seek(target, () -> false);
    }

    /**
     * Goes to any frame, from the present one or the nearest snapshot.
     *
     * @param abandoned asked between frames; if true, the seek stops at the frame that it has reached
     * @return whether the target was reached
     */
    public boolean seek(int target, BooleanSupplier abandoned) throws IOException {
        Objects.checkIndex(target, timeline.frameCount());
        if (document.frames().areIndependent()) {
            if (frame != target) {
                decode(target);
            }
            return true;
        }
        if (caching == Caching.ONCE_REWOUND && target < frame) {
            caching = Caching.ALWAYS;
        }
        for (int pending = rewindFor(target); pending > 0; pending--) {
            int waypoint = waypoints[pending - 1];
            Clip clip = timeline.clipOf(waypoint);
            for (int next = clip.contains(frame) ? frame + 1 : clip.firstFrame(); next <= waypoint; next++) {
                if (next != target && abandoned.getAsBoolean()) {
                    return false;
                }
                decode(next);
            }
        }
        return true;
    }

    /** Puts the nearest picture that leads to the target into the framebuffer, and returns the number of waypoints. */
    private int rewindFor(int target) {
        int count = 0;
        for (int waypoint = target; waypoint != Timeline.NONE; ) {
            if (count == waypoints.length) {
                waypoints = Arrays.copyOf(waypoints, 2 * count);
            }
            waypoints[count++] = waypoint;
            int first = timeline.clipOf(waypoint).firstFrame();
            int kept = snapshots.latestWithin(first, waypoint);
            // One step forward is cheaper than restoring a snapshot of that very frame.
            if (frame >= first && frame <= waypoint && frame + 1 >= kept) {
                return count;
            }
            if (kept != Timeline.NONE && snapshots.restore(kept, picture)) {
                frame = kept;
                return count;
            }
            waypoint = timeline.predecessor(first);
        }
        picture.reset();
        frame = Timeline.NONE;
        return count;
    }

    private void decode(int next) throws IOException {
        // If reading fails halfway, the framebuffer holds no valid frame.
        frame = Timeline.NONE;
        decoder.decode(next, picture);
        frame = next;
        snapshots.offer(next, picture, caching != Caching.ALWAYS);
    }
}
