package jiffy.engine;
import java.util.SplittableRandom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import jiffy.vga.Palettes;

/** Finds the ranges of a palette that cycle: neighbouring entries that keep trading their colours among themselves. */
public final class CycleFinder {
/** A palette that is only sorted anew for a scene or two does not cycle. */
private static final int MIN_STEPS = 3;

private int @Nullable [] before;

/** For each entry, in how many steps it and the next one were part of the same trade. */
private final int[] joined = new int[Palettes.SIZE];

/** The entries from {@code first} to {@code last}. */
public record Range(int first, int last) {}

/** Takes the palettes in the order of their frames. */
synchronized void add(int[] palette) {
if (before != null && Arrays.equals(before, palette)) {
return;
}
if (before != null) {
countTrades(before, palette);
}
before = palette.clone();
}

/** A stretch holds the same colours as before if the sums of their hashes agree. */
private void countTrades(int[] old, int[] now) {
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
joined[entry]++;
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
if (joined[entry] < MIN_STEPS) {
if (entry > first) {
ranges.add(new Range(first, entry));
}
first = entry + 1;
}
}
return ranges;
}
}
