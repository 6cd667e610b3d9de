package jiffy.edit;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.io.Progress;
import jiffy.read.document.Timeline;
import jiffy.read.form.GameColours;
import jiffy.read.form.Sprite;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import jiffy.vga.Plane;

/** Draws an edit's frames, each by itself. Not thread-safe. */
public final class EditDecoder {
    private final Edit edit;
    private final Function<Animation, Playhead> newPlayhead;
    private final Map<Integer, Playhead> playheads = new HashMap<>();

    /** What the last palette was made from, since most frames have the palette of the one before. */
    private int[] storedPalette = {};

    private List<EditFrame.PaletteChange> changes = List.of();
    private int[] palette = {};

    /** @param newPlayhead decides whether snapshots are kept, which only seeking needs */
    public EditDecoder(Edit edit, Function<Animation, Playhead> newPlayhead) {
        this.edit = edit;
        this.newPlayhead = newPlayhead;
    }

    /**
     * Draws a frame, cropped and in its new colours.
     *
     * @param cancelling is told 0 during a long seek, and may throw
     */
    public void decode(EditFrame frame, Framebuffer target, Progress cancelling) throws IOException {
        Animation source = edit.sources().get(frame.source());
        // Only the first source's playhead is worth its memory once another source has been reached.
        playheads.keySet().removeIf(number -> number != 0 && number != frame.source());
        Playhead playhead = playheads.computeIfAbsent(frame.source(), any -> newPlayhead.apply(source));
        playhead.seek(frame.frame(), () -> {
            cancelling.report(0);
            return false;
        });
        Framebuffer picture = playhead.picture();
        copy(picture, Region.of(source.document()), target);
        if (picture.isIndexed()) {
            int[] stored = picture.palette();
            if (frame.source() > 0 && edit.form().profile().hasOnePalette()) {
                stored = firstPalette();
                recode(target, picture.palette(), stored);
            }
            target.loadPalette(paletteOf(stored, frame.changes()));
        }
    }

    private void copy(Framebuffer picture, Region place, Framebuffer target) {
        Region area = edit.area();
        if (place.x() == area.x() && place.y() == area.y() && picture.hasSameLayout(target)) {
            target.copyFrom(picture);
            return;
        }
        target.pixels().fill(target.isIndexed() ? Sprite.BACKGROUND : 0);
        copy(
                picture.pixels(),
                place,
                target.pixels(),
                picture.format() == PixelFormat.MONO ? 0 : picture.format().unitBytes());
        Plane mask = picture.mask();
        Plane targetMask = target.mask();
        if (targetMask != null) {
            targetMask.fill(0);
            if (mask != null) {
                copy(mask, place, targetMask, 1);
            }
        }
    }

    /** @param unit bytes for each pixel, or 0 for a bit */
    private void copy(Plane from, Region place, Plane to, int unit) {
        Region area = edit.area();
        int left = Math.max(place.x(), area.x());
        int width = Math.min(place.x() + place.width(), area.x() + area.width()) - left;
        for (int y = Math.max(place.y(), area.y());
                width > 0 && y < Math.min(place.y() + place.height(), area.y() + area.height());
                y++) {
            int fromRow = (y - place.y()) * from.rowBytes();
            int toRow = (y - area.y()) * to.rowBytes();
            System.arraycopy(
                    from.bytes(),
                    fromRow + (left - place.x()) * unit,
                    to.bytes(),
                    toRow + (left - area.x()) * unit,
                    width * unit);
            for (int x = 0; unit == 0 && x < width; x++) {
                int at = left - place.x() + x;
                to.bytes()[toRow + x / 8] |=
                        (byte) ((from.bytes()[fromRow + at / 8] >> (7 - at % 8) & 1) << (7 - x % 8));
            }
        }
    }

    private int[] firstPalette() throws IOException {
        Playhead first = playheads.computeIfAbsent(
                0, any -> newPlayhead.apply(edit.sources().get(0)));
        if (first.frame() == Timeline.NONE) {
            first.seek(0);
        }
        return first.picture().palette();
    }

    /** Brings a joined frame into the one palette that the game reads. An index that has a meaning keeps it. */
    private void recode(Framebuffer picture, int[] own, int[] only) {
        GameColours game = edit.form().profile().colours().game();
        int[] paintable = IntStream.range(0, Palettes.SIZE)
                .filter(index -> game == null || game.isPaintable(index))
                .toArray();
        int[] nearest = IntStream.range(0, Palettes.SIZE).toArray();
        Arrays.stream(paintable)
                .filter(index -> own[index] != only[index])
                .forEach(index -> nearest[index] = Arrays.stream(paintable)
                        .boxed()
                        .min(Comparator.comparingInt(other -> Palettes.distance(own[index], only[other])))
                        .orElseThrow());
        byte[] pixels = picture.pixels().bytes();
        for (int i = 0; i < picture.pixels().size(); i++) {
            pixels[i] = (byte) nearest[pixels[i] & 0xFF];
        }
    }

    /** In as many bits as the form stores, so that what is shown is what is saved. */
    private int[] paletteOf(int[] stored, List<EditFrame.PaletteChange> wanted) {
        if (!wanted.equals(changes) || !Arrays.equals(stored, storedPalette)) {
            storedPalette = stored.clone();
            changes = wanted;
            int[] changed = storedPalette;
            for (EditFrame.PaletteChange change : wanted) {
                changed = change.apply(changed);
            }
            palette = edit.form().profile().colours().sixBit()
                    ? Arrays.stream(changed).map(Palettes::inSixBits).toArray()
                    : changed;
        }
        return palette;
    }
}
