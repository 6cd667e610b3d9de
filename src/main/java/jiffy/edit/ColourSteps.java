package jiffy.edit;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.engine.Animation;
import jiffy.engine.Cycling;
import jiffy.io.Progress;
import jiffy.read.document.FrameRange;
import jiffy.vga.Framebuffer;

/** The steps that change palettes. No pixel's index changes. */
public final class ColourSteps {
    private ColourSteps() {}

    /** Recolours some frames, or all if the game reads only one palette. */
    public static Step recolour(FrameRange range, Recolouring recolouring) {
        return edit -> edit.form().profile().hasOnePalette()
                ? recolour(any -> true, recolouring).apply(edit)
                : FrameSteps.within(range, frames -> changed(frames, any -> true, recolouring))
                        .apply(requirePalette(edit));
    }

    /** Recolours the frames of the sources whose numbers pass a test, or all if the game reads only one palette. */
    public static Step recolour(IntPredicate sources, Recolouring recolouring) {
        return edit -> {
            IntPredicate chosen = edit.form().profile().hasOnePalette() ? any -> true : sources;
            return requirePalette(edit).withClips(clip -> changed(clip, chosen, recolouring));
        };
    }

    /** Recolours every source, each by its own cycling and fading. Unlike the other steps, this plays them through. */
    public static Step recolourAll(List<Recolouring.EntryChange> changes, Progress cancelling) {
        return edit -> {
            Edit result = requirePalette(edit);
            for (int number = 0;
                    number
                            < (edit.form().profile().hasOnePalette()
                                    ? 1
                                    : edit.sources().size());
                    number++) {
                Animation source = edit.sources().get(number);
                Cycling cycling = Cycling.of(source, source.timeline().allFrames(), cancelling);
                int own = number;
                Recolouring.EntryChange all = changes.stream()
                        .reduce((earlier, later) -> (entry, colour) -> later.apply(entry, earlier.apply(entry, colour)))
                        .orElseThrow();
                result = recolour(
                                other -> other == own, new Recolouring(cycling.fullestPalette(), cycling.ranges(), all))
                        .apply(result);
            }
            return result;
        };
    }

    /** Fades a range from black, so that the frame after it would be the first in full colour, or likewise to black. */
    public static Step fade(FrameRange range, boolean in) {
        return edit -> {
            if (edit.form().profile().hasOnePalette()) {
                throw new IOException(
                        "A " + edit.form().profile().description() + " has one palette, so it cannot fade.");
            }
            return FrameSteps.within(
                            range,
                            frames -> IntStream.range(0, frames.size())
                                    .mapToObj(i -> {
                                        double share = (double) (in ? i : frames.size() - 1 - i) / frames.size();
                                        EditFrame.PaletteChange dimming = palette -> Arrays.stream(palette)
                                                .map(colour -> Colours.mix(colour, Framebuffer.OPAQUE, share))
                                                .toArray();
                                        return frames.get(i)
                                                .withChanges(
                                                        followedBy(frames.get(i).changes(), dimming));
                                    })
                                    .toList())
                    .apply(requirePalette(edit));
        };
    }

    private static Edit requirePalette(Edit edit) throws IOException {
        if (!edit.geometry().isIndexed()) {
            throw new IOException("The file has no palette, so its colours cannot be changed through one.");
        }
        return edit;
    }

    /** Frames that had the same changes go on sharing one list, so that memory does not grow with both frames and steps. */
    private static List<EditFrame> changed(
            List<EditFrame> frames, IntPredicate sources, EditFrame.PaletteChange change) {
        Map<List<EditFrame.PaletteChange>, List<EditFrame.PaletteChange>> longer = new HashMap<>();
        return frames.stream()
                .map(frame -> sources.test(frame.source())
                        ? frame.withChanges(longer.computeIfAbsent(frame.changes(), old -> followedBy(old, change)))
                        : frame)
                .toList();
    }

    private static List<EditFrame.PaletteChange> followedBy(
            List<EditFrame.PaletteChange> changes, EditFrame.PaletteChange last) {
        return Stream.concat(changes.stream(), Stream.of(last)).toList();
    }
}
