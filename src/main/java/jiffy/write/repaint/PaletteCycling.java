package jiffy.write.repaint;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.io.Progress;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.write.colour.Quantiser;

/** Tells an animation whose colours cycle from one that fades in, or changes its palette with its scene. */
final class PaletteCycling {
    /** A cycling colour passes between those that its range has in any one frame. */
    private static final int NEAR = 3 * 16 * 16;

    /** Of the entries in use, at most one in so many may be unlike all of the first palette's. */
    private static final int ENTRIES_PER_STRANGER = 10;

    private PaletteCycling() {}

    /** Whether the palette changes, and yet every frame would look like itself in the first one. */
    static boolean occursIn(Animation animation, Progress progress) throws IOException {
        if (!animation.document().geometry().isIndexed()) {
            return false;
        }
        Playhead playhead = animation.newStreamingPlayhead();
        Framebuffer before = animation.firstFrame();
        int[] first = before.palette().clone();
        boolean changes = false;
        for (int frame = 1; frame < animation.document().frameCount(); frame++) {
            progress.report(0);
            playhead.seek(frame);
            Framebuffer picture = playhead.picture();
            if (!Arrays.equals(picture.palette(), before.palette())) {
                if (isNewScene(picture, before) || hasOtherColours(picture, first)) {
                    return false;
                }
                changes = true;
            }
            before.copyFrom(picture);
        }
        return changes;
    }

    private static boolean isNewScene(Framebuffer picture, Framebuffer before) {
        int size = picture.pixels().size();
        return 2
                        * IntStream.range(0, size)
                                .filter(i -> picture.pixels().bytes()[i]
                                        != before.pixels().bytes()[i])
                                .count()
                > size;
    }

    private static boolean hasOtherColours(Framebuffer picture, int[] first) {
        boolean[] used = picture.usedEntries();
        int[] colours = IntStream.range(0, Palettes.SIZE)
                .filter(index -> used[index])
                .map(index -> picture.palette()[index])
                .toArray();
        long strangers = Arrays.stream(colours)
                .filter(colour -> Palettes.distance(colour, first[Quantiser.nearest(colour, first)]) > NEAR)
                .count();
        return strangers * ENTRIES_PER_STRANGER > colours.length;
    }
}
