package jiffy.read.format.video;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;

/**
 * The samples of a fragmented film, which are listed piece by piece between its data and not in its index.
 *
 * <pre>
 * trex: 4 u32 track, 12 u32 default duration, u32 default size
 * tfhd: u32 flags, u32 track; if flagged u64 base offset (1), u32 unused (2), u32 duration (8), u32 size (0x10)
 * trun: u32 flags, u32 samples; if flagged i32 offset (1), u32 unused (4); then for each sample, if flagged,
 *       u32 duration (0x100), u32 size (0x200), and two u32 unused (0x400, 0x800)
 * </pre>
 */
final class QuickTimeFragments {
    private static final Set<String> PARENTS = Set.of("moov", "mvex", "moof", "traf");
    private static final int BASE_IS_FRAGMENT = 0x20000;

    private final Atoms file;
    private final FlicTrack track;
    private final long trackId;
    private final long ticksPerSecond;
    private final Map<Long, Long> defaultsByTrack = new HashMap<>();
    private long fragment;
    private boolean ours;
    private long base;
    private long nextData;
    private long duration;
    private long size;
    private long samplesLeft = Limits.MAX_FRAMES;

    QuickTimeFragments(Atoms file, FlicTrack track, long trackId, long ticksPerSecond) {
        this.file = file;
        this.track = track;
        this.trackId = trackId;
        this.ticksPerSecond = ticksPerSecond;
    }

    /** Adds the FLIC track's samples, if the film has fragments. */
    void read() throws IOException {
        for (long at = 0; at + 8 <= file.window().length(); ) {
            String name = file.tag(at + 4);
            switch (name) {
                case "moof" -> beginFragment(at);
                case "trex" -> defaultsByTrack.put(file.u32(at + 12), at + 20);
                case "tfhd" -> readHeader(at + 8);
                case "trun" -> readRun(at + 8);
                default -> {}
            }
            at = PARENTS.contains(name) ? at + 8 : file.after(at);
        }
    }

    /** A fragment whose list is cut off had at least one sample. */
    private void beginFragment(long at) throws IOException {
        fragment = at;
        nextData = at;
        track.declaredFrames += at + file.u32(at) > file.window().length() ? 1 : 0;
    }

    private void readHeader(long data) throws IOException {
        long flags = file.u32(data);
        ours = file.u32(data + 4) == trackId;
        Long defaults = defaultsByTrack.get(file.u32(data + 4));
        base = (flags & 1) != 0 ? file.u64(data + 8) : (flags & BASE_IS_FRAGMENT) != 0 ? fragment : nextData;
        nextData = base;
        long at = data + 8 + 8 * (flags & 1) + 2 * (flags & 2);
        duration = (flags & 8) != 0 ? file.u32(at) : defaults == null ? 0 : file.u32(defaults);
        at += (flags & 8) / 2;
        size = (flags & 0x10) != 0 ? file.u32(at) : defaults == null ? 0 : file.u32(defaults + 4);
    }

    /** Another track's runs are measured too, since ours may start where they end. */
    private void readRun(long data) throws IOException {
        long flags = file.u32(data);
        long count = file.u32(data + 4);
        nextData = (flags & 1) != 0 ? base + (int) file.u32(data + 8) : nextData;
        long at = data + 8 + 4L * Long.bitCount(flags & 5);
        if (!ours && (flags & 0x200) == 0) {
            nextData += (long)
                    Math.min((double) count * size, (double) file.window().length());
            return;
        }
        samplesLeft -= count;
        if (samplesLeft < 0) {
            throw new RefusedFileException("The film counts more than the limit of 1,000,000 frames.");
        }
        for (long sample = 0; sample < count; sample++, at += 4L * Long.bitCount(flags & 0xF00)) {
            long ticks = (flags & 0x100) != 0 ? file.u32(at) : duration;
            long bytes = (flags & 0x200) != 0 ? file.u32(at + 4L * Long.bitCount(flags & 0x100)) : size;
            if (ours) {
                track.declaredFrames++;
                Delay delay = ticksPerSecond == 0 ? Delay.NONE : new Delay(ticks, ticksPerSecond);
                track.addSample(nextData, bytes, delay, file.window().length());
            }
            nextData += bytes;
        }
    }
}
