package jiffy.write.colour;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * Reduces pixels to a few colours. The group with the largest squared error is split across its widest channel until
 * there are enough groups, and k-means then refines them.
 */
public final class Quantiser {
    private static final int K_MEANS_ROUNDS = 2;

    /** Colours are counted in cells of six bits a channel, which is exact for 15 and 16-bit sources. */
    public static final int CELLS = 1 << 18;

    private final @Nullable ColourSum[] byCell = new ColourSum[CELLS];
    private final List<ColourSum> cells = new ArrayList<>();

    public static int cellOf(int colour) {
        return (colour >> 6 & 0x3F000) | (colour >> 4 & 0xFC0) | (colour >> 2 & 0x3F);
    }

    /** Counts a pixel. */
    public void add(int colour) {
        ColourSum cell = byCell[cellOf(colour)];
        if (cell == null) {
            cell = new ColourSum();
            byCell[cellOf(colour)] = cell;
            cells.add(cell);
        }
        cell.add(colour);
    }

    /** At most so many opaque colours for the pixels that were counted. */
    public int[] palette(int maxColours) {
        int[] palette = cells.isEmpty() || maxColours == 0 ? new int[0] : split(cells, maxColours);
        for (int round = 0; round < K_MEANS_ROUNDS && palette.length > 0; round++) {
            palette = refine(cells, palette);
        }
        return palette;
    }

    /** A weighted set of colours. */
    private static final class ColourSum {
        final double[] sum = new double[3];
        double weight;
        int nearest;

        void add(int colour) {
            weight++;
            for (int channel = 0; channel < 3; channel++) {
                sum[channel] += colour >> (16 - 8 * channel) & 0xFF;
            }
        }

        void add(ColourSum other) {
            weight += other.weight;
            for (int channel = 0; channel < 3; channel++) {
                sum[channel] += other.sum[channel];
            }
        }

        double mean(int channel) {
            return sum[channel] / weight;
        }

        int colour() {
            return Palettes.rgb((int) Math.round(mean(0)), (int) Math.round(mean(1)), (int) Math.round(mean(2)));
        }
    }

    private record Group(List<ColourSum> cells, ColourSum total, int widestChannel, double error) {
        static Group of(List<ColourSum> cells) {
            ColourSum total = new ColourSum();
            cells.forEach(total::add);
            double[] errors = new double[3];
            int widest = 0;
            for (int channel = 0; channel < 3; channel++) {
                for (ColourSum cell : cells) {
                    double off = cell.mean(channel) - total.mean(channel);
                    errors[channel] += cell.weight * off * off;
                }
                widest = errors[channel] > errors[widest] ? channel : widest;
            }
            return new Group(cells, total, widest, cells.size() < 2 ? 0 : errors[0] + errors[1] + errors[2]);
        }
    }

    /** Replaces each pixel but the transparent 0 by the nearest of at most so many opaque colours. */
    public static void reduce(int[] pixels, int maxColours) {
        Quantiser quantiser = new Quantiser();
        for (int pixel : pixels) {
            if (pixel != 0) {
                quantiser.add(pixel);
            }
        }
        int[] palette = quantiser.palette(maxColours);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = pixels[i] == 0 ? 0 : palette[requireNonNull(quantiser.byCell[cellOf(pixels[i])]).nearest];
        }
    }

    private static int[] split(List<ColourSum> cells, int maxColours) {
        PriorityQueue<Group> groups =
                new PriorityQueue<>(Comparator.comparingDouble(Group::error).reversed());
        groups.add(Group.of(cells));
        while (groups.size() < maxColours && groups.element().error() > 0) {
            Group worst = groups.remove();
            int channel = worst.widestChannel();
            worst.cells().stream()
                    .collect(Collectors.partitioningBy(
                            cell -> cell.mean(channel) <= worst.total().mean(channel)))
                    .values()
                    .forEach(half -> groups.add(Group.of(half)));
        }
        return groups.stream().mapToInt(group -> group.total().colour()).toArray();
    }

    /** Gives each cell to its nearest colour, and returns the colours moved to the middle of their cells. */
    private static int[] refine(Collection<ColourSum> cells, int[] palette) {
        ColourSum[] members =
                Stream.generate(ColourSum::new).limit(palette.length).toArray(ColourSum[]::new);
        for (ColourSum cell : cells) {
            cell.nearest = nearest(cell.colour(), palette);
            members[cell.nearest].add(cell);
        }
        return IntStream.range(0, palette.length)
                .map(i -> members[i].weight == 0 ? palette[i] : members[i].colour())
                .toArray();
    }

    /** The place of the colour that is nearest to one. */
    public static int nearest(int colour, int[] palette) {
        int best = 0;
        int minDistance = Integer.MAX_VALUE;
        for (int i = 0; i < palette.length; i++) {
            int distance = Palettes.distance(colour, palette[i]);
            if (distance < minDistance) {
                minDistance = distance;
                best = i;
            }
        }
        return best;
    }
}
