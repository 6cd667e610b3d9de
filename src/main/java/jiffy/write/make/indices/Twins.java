package jiffy.write.make.indices;

import java.awt.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import jiffy.read.picture.SourcePicture;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/**
 * Undoes what a paint program does to twins, which are entries of one colour. They may differ in meaning, or in how they
 * cycle. GIMP goes by colour, so where it works on an indexed picture, every twin gives way to one of them: in the whole
 * picture when it flattens a layer, and around a plain stroke. A stroke that is painted with a twin on purpose stays.
 */
final class Twins {
    /** GIMP converts the square around each dab of its brush, whose default is 51 pixels wide. */
    private static final int REACH = 32;

    private final int width;

    /** The indices that were painted over another colour in any picture. */
    private final BitSet painted = new BitSet();

    Twins(int width) {
        this.width = width;
    }

    /** Takes every picture, before any is restored. */
    void add(SourcePicture.Indexed picture, byte[] before) {
        byte[] now = picture.indices();
        for (int i = 0; i < now.length; i++) {
            if (isPaint(picture, before, i)) {
                painted.set(now[i] & 0xFF);
            }
        }
    }

    private static boolean isPaint(SourcePicture.Indexed picture, byte[] before, int place) {
        byte now = picture.indices()[place];
        return now != before[place] && picture.colourOf(now & 0xFF) != picture.colourOf(before[place] & 0xFF);
    }

    /** The picture's indices, with the original's wherever that has only given way to a twin. */
    byte[] restore(SourcePicture.Indexed picture, byte[] before) {
        byte[] now = picture.indices();
        byte[] restored = now.clone();
        if (Arrays.equals(now, 0, now.length, before, 0, now.length)) {
            return restored;
        }
        boolean[] used = Framebuffer.usedEntries(now, now.length);
        int[] firstTwin = new int[Palettes.SIZE];
        Arrays.setAll(
                firstTwin,
                index -> IntStream.rangeClosed(0, index)
                        .filter(other -> picture.colourOf(other) == picture.colourOf(index))
                        .findFirst()
                        .orElseThrow());
        int[] inUse = IntStream.range(0, Palettes.SIZE)
                .filter(index -> used[index])
                .map(index -> firstTwin[index])
                .toArray();
        boolean flattened = Arrays.stream(inUse).distinct().count() == inUse.length;
        Map<Point, BitSet> paintNearby = paintByTile(picture, before);
        for (int i = 0; i < now.length; i++) {
            int index = now[i] & 0xFF;
            int old = before[i] & 0xFF;
            if (index != old && firstTwin[index] == firstTwin[old]) {
                boolean toFirst = index == firstTwin[index];
                boolean vanished = !used[old] && (toFirst || flattened);
                if (vanished || (toFirst && isNearOtherPaint(i, index, paintNearby, now.length / width))) {
                    restored[i] = before[i];
                }
            }
        }
        return restored;
    }

    /** For each square of {@link #REACH} pixels, the indices that were painted in it or beside it. */
    private Map<Point, BitSet> paintByTile(SourcePicture.Indexed picture, byte[] before) {
        Map<Point, BitSet> tiles = new HashMap<>();
        for (int i = 0; i < picture.indices().length; i++) {
            if (isPaint(picture, before, i)) {
                tiles.computeIfAbsent(tileOf(i), tile -> new BitSet()).set(picture.indices()[i] & 0xFF);
            }
        }
        Map<Point, BitSet> nearby = new HashMap<>();
        tiles.forEach((tile, indices) -> IntStream.range(0, 9)
                .forEach(side -> nearby.computeIfAbsent(
                                new Point(tile.x + side % 3 - 1, tile.y + side / 3 - 1), any -> new BitSet())
                        .or(indices)));
        return nearby;
    }

    private Point tileOf(int place) {
        return new Point(place % width / REACH, place / width / REACH);
    }

    /** A twin that is itself the paint was chosen. On a sheet, the stroke may also lie in the next frame. */
    private boolean isNearOtherPaint(int place, int index, Map<Point, BitSet> paintNearby, int height) {
        int x = place % width;
        int y = place / width;
        boolean nearEdge = Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y)) < REACH;
        BitSet paint = paintNearby.getOrDefault(tileOf(place), nearEdge ? painted : new BitSet());
        return !paint.isEmpty() && !paint.get(index);
    }
}
