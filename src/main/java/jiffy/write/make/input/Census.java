package jiffy.write.make.input;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.read.document.FrameRange;
import jiffy.read.form.GameColours;
import jiffy.vga.Palettes;

/**
 * How much of a sprite has each meaning, so that what a paint program took away can be named.
 *
 * @param frames how many frames were counted
 */
public record Census(int frames, Map<GameColours.Role, Long> pixels) {

    /** Counts frames one by one. */
    public static final class Counter {
        private final long[] byIndex = new long[Palettes.SIZE];
        private int frames;

        public void add(byte[] indices, int count) {
            for (int i = 0; i < count; i++) {
                byIndex[indices[i] & 0xFF]++;
            }
            frames++;
        }

        public Census finish(GameColours colours) {
            Map<GameColours.Role, Long> pixels = new EnumMap<>(GameColours.Role.class);
            for (int index = 0; index < byIndex.length; index++) {
                pixels.merge(colours.roleOf(index), byIndex[index], Long::sum);
            }
            return new Census(frames, pixels);
        }
    }

    /** Empty for a file whose indices mean nothing. */
    public static Optional<Census> of(Animation animation, FrameRange range) throws IOException {
        GameColours colours = animation.document().extras().gameColours();
        if (colours == null) {
            return Optional.empty();
        }
        Counter counter = new Counter();
        Playhead playhead = animation.newStreamingPlayhead();
        for (int frame = range.firstFrame(); frame <= range.lastFrame(); frame++) {
            playhead.seek(frame);
            counter.add(
                    playhead.picture().pixels().bytes(),
                    playhead.picture().pixels().size());
        }
        return Optional.of(counter.finish(colours));
    }

    public long count(GameColours.Role role) {
        return pixels.getOrDefault(role, 0L);
    }

    /** The background goes by its share of the picture, whose size may have changed, and the rest by the frame. */
    public double amount(GameColours.Role role) {
        long all = pixels.values().stream().mapToLong(Long::longValue).sum();
        return (double) count(role) / (double) Math.max(1, role == GameColours.Role.BACKGROUND ? all : frames);
    }
}
