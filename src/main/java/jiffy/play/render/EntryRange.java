package jiffy.play.render;

import java.util.stream.IntStream;

/**
 * Neighbouring palette entries.
 *
 * @param anchor the entry at which selecting began
 * @param lead the other end, which may come before the anchor
 */
public record EntryRange(int anchor, int lead) {
    public static EntryRange of(int entry) {
        return new EntryRange(entry, entry);
    }

    public int first() {
        return Math.min(anchor, lead);
    }

    public int last() {
        return Math.max(anchor, lead);
    }

    public boolean contains(int entry) {
        return entry >= first() && entry <= last();
    }

    public IntStream entries() {
        return IntStream.rangeClosed(first(), last());
    }
}
