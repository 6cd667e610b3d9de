package jiffy.files.archive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A stretch of a file. */
record Extent(long offset, long length) {
    long end() {
        return offset + length;
    }

    /** What some extents leave of a file, in order. */
    static List<Extent> gapsBetween(Collection<Extent> taken, long fileLength) {
        List<Extent> gaps = new ArrayList<>();
        long start = 0;
        for (Extent extent :
                taken.stream().sorted(Comparator.comparingLong(Extent::offset)).toList()) {
            long end = Math.min(extent.offset, fileLength);
            if (end > start) {
                gaps.add(new Extent(start, end - start));
            }
            start = Math.max(start, extent.end());
        }
        if (fileLength > start) {
            gaps.add(new Extent(start, fileLength - start));
        }
        return gaps;
    }
}
