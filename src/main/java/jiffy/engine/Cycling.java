package jiffy.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.io.Progress;
import jiffy.read.document.FrameRange;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * What an animation does with its palette through time. Whoever repaints or recolours one goes by this, and the palette
 * view by the {@link CycleFinder} within it.
 */
public final class Cycling {
    /** Smooth cycling blends neighbouring entries, so its colours stray this far from those of any one frame. */
    private static final int NEAR = 3 * 16 * 16;

    /** A film may also blink a few entries, such as a lamp's. One in so many may be unlike all of the first palette's. */
    private static final int ENTRIES_PER_STRANGER = 10;

    /** Blended cycling makes a palette's total brightness waver by less than this, and a step of a fade by more. */
    private static final double CLEARLY_BRIGHTER = 1.02;

    private final BitSet changing = new BitSet();
    private final CycleFinder finder = new CycleFinder();
    private boolean keepsItsColours = true;
    private int[] fullest = new int[Palettes.SIZE];

    private Cycling() {}

    /** Plays some frames through. An animation without a palette has nothing that changes. */
    public static Cycling of(Animation animation, FrameRange frames, Progress progress) throws IOException {
        Cycling cycling = new Cycling();
        if (!animation.document().geometry().isIndexed()) {
            return cycling;
        }
        Playhead playhead = animation.newStreamingPlayhead();
        playhead.seek(frames.firstFrame());
        Framebuffer before = playhead.picture().copy();
        int[] first = before.palette().clone();
        for (int frame = frames.firstFrame(); frame <= frames.lastFrame(); frame++) {
            progress.report(0);
            playhead.seek(frame);
            cycling.add(playhead.picture(), before, first);
            before.copyFrom(playhead.picture());
        }
        return cycling;
    }

    private void add(Framebuffer picture, Framebuffer before, int[] first) {
        int[] palette = picture.palette();
        finder.add(palette);
        if (fullest[0] == 0 || brightness(palette) > CLEARLY_BRIGHTER * brightness(fullest)) {
            fullest = palette.clone();
        }
        if (!Arrays.equals(palette, before.palette())) {
            IntStream.range(0, Palettes.SIZE)
                    .filter(index -> palette[index] != first[index])
                    .forEach(changing::set);
            keepsItsColours = keepsItsColours && !isNewScene(picture, before) && !hasOtherColours(picture, first);
        }
    }

    /** Whether an entry ever has another colour than at first. */
    public boolean changes(int index) {
        return changing.get(index);
    }

    /** The first frame's palette, or if the animation fades in, the one that it reaches. */
    public int[] fullestPalette() {
        return fullest;
    }

    private static int brightness(int[] palette) {
        return Arrays.stream(palette)
                .map(colour -> (colour >> 16 & 0xFF) + (colour >> 8 & 0xFF) + (colour & 0xFF))
                .sum();
    }

    /** The ranges whose entries keep trading their colours. */
    public List<CycleFinder.Range> ranges() {
        return finder.ranges();
    }

    /**
     * Whether the palette changes only by cycling, so that the first frame's can stand for all. A fade brings colours that
     * the first palette lacks, and a cut brings a new picture with its palette.
     */
    public boolean isOnlyCycling() {
        return keepsItsColours && !changing.isEmpty();
    }

    /** A cut redraws most of the picture, whereas cycling moves colours under pixels that stay. */
    private static boolean isNewScene(Framebuffer picture, Framebuffer before) {
        byte[] now = picture.pixels().bytes();
        byte[] old = before.pixels().bytes();
        int size = picture.pixels().size();
        return 2 * IntStream.range(0, size).filter(i -> now[i] != old[i]).count() > size;
    }

    private static boolean hasOtherColours(Framebuffer picture, int[] first) {
        boolean[] used = picture.usedEntries();
        int[] colours = IntStream.range(0, Palettes.SIZE)
                .filter(index -> used[index])
                .map(index -> picture.palette()[index])
                .toArray();
        long strangers = Arrays.stream(colours)
                .filter(colour -> Arrays.stream(first).noneMatch(known -> Palettes.distance(colour, known) <= NEAR))
                .count();
        return strangers * ENTRIES_PER_STRANGER > colours.length;
    }
}
