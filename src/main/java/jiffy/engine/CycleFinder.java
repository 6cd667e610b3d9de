package jiffy.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import jiffy.vga.Palettes;

/** Finds the ranges of a palette that cycle: neighbouring entries that keep trading their colours among themselves. */
public final class CycleFinder {
    /** A palette that is only sorted anew for a scene or two does not cycle. */
    private static final int MIN_STEPS = 3;

    /** Smooth cycling blends its way from one entry to the next, so a trade may show only after several steps. */
    private static final int MAX_LAG = 8;

    /** The last palettes that differed, the newest first. */
    private final List<int[]> earlier = new ArrayList<>();

    /** For each lag and entry, how often it and the next entry were part of the same trade. */
    private final int[][] joined = new int[MAX_LAG][Palettes.SIZE];

    /** The entries from {@code first} to {@code last}. */
    public record Range(int first, int last) {}

    /** Takes the palettes in the order of their frames. */
    synchronized void add(int[] palette) {
        if (!earlier.isEmpty() && Arrays.equals(earlier.get(0), palette)) {
            return;
        }
        for (int lag = 0; lag < earlier.size(); lag++) {
            countTrades(earlier.get(lag), palette, joined[lag]);
        }
        earlier.add(0, palette.clone());
        earlier.subList(Math.min(MAX_LAG, earlier.size()), earlier.size()).clear();
    }

    /** A stretch holds the same colours as before if the sums of their hashes agree. */
    private static void countTrades(int[] old, int[] now, int[] counts) {
        long[] differences = new long[Palettes.SIZE];
        Arrays.setAll(differences, entry -> hash(now[entry]) - hash(old[entry]));
        int first = 0;
        while (first < Palettes.SIZE) {
            int last = first;
            long sum = differences[first];
            while (sum != 0 && last + 1 < Palettes.SIZE) {
                sum += differences[++last];
            }
            for (int entry = first; sum == 0 && entry < last; entry++) {
                counts[entry]++;
            }
            first = (sum == 0 ? last : first) + 1;
        }
    }

    private static long hash(int colour) {
        return new SplittableRandom(colour).nextLong();
    }

    public synchronized List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        int first = 0;
        for (int entry = 0; entry < Palettes.SIZE; entry++) {
            if (!joinsNext(entry)) {
                if (entry > first) {
                    ranges.add(new Range(first, entry));
                }
                first = entry + 1;
            }
        }
        return ranges;
    }

    /** At a longer lag, one change is seen that many more times. */
    private boolean joinsNext(int entry) {
        return IntStream.range(0, MAX_LAG).anyMatch(lag -> joined[lag][entry] >= MIN_STEPS * (lag + 1));
    }
}
